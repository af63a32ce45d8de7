package org.example.finder;

import org.dee4j.index.Index;
import org.dee4j.model.Model;
import org.dee4j.model.Row;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The shell command {@code apps:find}. It exists while the model and the index both do. */
@Component(
    service = AppFinder.class,
    configurationPid = "org.example.finder",
    property = {"osgi.command.scope=apps", "osgi.command.function=find"})
public final class AppFinder {
  /** The keys of {@code etc/org.example.finder.cfg}. */
  public @interface Settings {
    int limit() default 10;
  }

  private final Model apps;
  private final Index names;
  private final int limit;

  @Activate
  public AppFinder(
      @Reference(target = "(dee.name=apps)") Model apps,
      @Reference(target = "(dee.name=names)") Index names,
      Settings settings) {
    this.apps = apps;
    this.names = names;
    this.limit = settings.limit();
  }

  /** Lists the first apps that match. In the read block, no row can go while it is read. */
  public String find(String... words) {
    return apps.read(
        () -> {
          StringBuilder answer = new StringBuilder();
          for (Row app : names.search(String.join(" ", words), limit)) {
            answer.append(app.getString("name")).append('\n');
          }
          return answer.append("among ").append(apps.size()).append(" apps").toString();
        });
  }
}
