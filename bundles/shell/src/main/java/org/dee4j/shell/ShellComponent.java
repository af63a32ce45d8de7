package org.dee4j.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSessionListener;
import org.apache.felix.service.command.Function;
import org.dee4j.Catalog;
import org.dee4j.index.Indexes;
import org.dee4j.model.Models;
import org.dee4j.model.PluginException;
import org.dee4j.sharing.Sharing;
import org.dee4j.view.Views;
import org.jline.reader.Completer;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Offers each command to Gogo, and their completion to whoever runs the terminal. */
@Component(
    service = {},
    immediate = true)
public final class ShellComponent {
  /** What Karaf's help and completion say of a command. */
  private static final String KARAF_DESCRIPTION = "osgi.command.description";

  private final List<ServiceRegistration<?>> registrations = new ArrayList<>();
  private final Completion.InKaraf karafCompletion;
  private final StallGuard stalls;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
  private volatile @Nullable Views views;

  @Activate
  public ShellComponent(
      BundleContext context,
      @Reference Catalog catalog,
      @Reference Models models,
      @Reference Indexes indexes,
      @Reference Sharing sharing) {
    Services services = new Services(catalog, models, indexes, sharing, this::views);
    stalls = new StallGuard(catalog);
    Commands commands = new Commands(services);
    for (Command command : commands.all()) {
      Map<String, String> properties =
          Map.of(
              CommandProcessor.COMMAND_SCOPE,
              Command.SCOPE,
              CommandProcessor.COMMAND_FUNCTION,
              command.name(),
              KARAF_DESCRIPTION,
              command.summary());
      registrations.add(
          context.registerService(
              Function.class,
              new GogoCommand(command, stalls),
              FrameworkUtil.asDictionary(properties)));
    }
    Completion completion = new Completion(commands, services);
    karafCompletion = completion.new InKaraf();
    registrations.add(context.registerService(Completer.class, completion, null));
    registrations.add(context.registerService(CommandSessionListener.class, karafCompletion, null));
  }

  @Deactivate
  void deactivate() {
    registrations.forEach(ServiceRegistration::unregister);
    karafCompletion.leaveSessions();
    stalls.close();
  }

  private Views views() {
    Views present = views;
    if (present == null) {
      throw new PluginException(
          "views need the bundle filter-model, which is not active; start it");
    }
    return present;
  }
}
