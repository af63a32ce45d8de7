package org.dee4j.shell;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.dee4j.resources.Resources;

/** Commands for libdee's resource files. */
final class ResourceCommands {
  private final Services services;

  /** Asked at each use, so that a bad {@code XDG_DATA_HOME} troubles no other command. */
  private final Supplier<Resources> resources;

  ResourceCommands(Services services) {
    this(services, Resources::standard);
  }

  ResourceCommands(Services services, Supplier<Resources> resources) {
    this.services = services;
    this.resources = resources;
  }

  List<Command> all() {
    return List.of(
        Command.export(
            "store MODEL RESOURCE",
            "Writes a libdee resource file; it is in $XDG_DATA_HOME/resources",
            this::store),
        Command.change(
            "restore NEW RESOURCE",
            "Creates a model from a libdee resource file; it is in $XDG_DATA_HOME/resources",
            this::restore));
  }

  /** What to offer as completions: nothing, if the folder cannot be read. */
  List<String> names() {
    try {
      return List.copyOf(resources.get().names());
    } catch (IOException e) {
      return List.of();
    }
  }

  private void store(Arguments arguments) throws IOException {
    resources.get().store(arguments.get(1), services.catalog().model(arguments.get(0)));
  }

  private void restore(Arguments arguments) throws IOException {
    services.addModel(
        arguments.get(0), () -> resources.get().load(arguments.get(1), services.models()));
  }
}
