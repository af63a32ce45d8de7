package org.dee4j.shell;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All commands, by name. */
final class Commands {
  private final List<Command> all;

  Commands(Services services) {
    all =
        Stream.of(
                new FileCommands(services).all(),
                new ResourceCommands(services).all(),
                new ModelCommands(services).all(),
                new ViewCommands(services).all(),
                new IndexCommands(services).all(),
                new SharingCommands(services).all(),
                new CatalogCommands(services).all(),
                List.of(
                    Command.of(
                        "help [COMMAND]", "Lists these commands, or explains one", this::help)))
            .flatMap(List::stream)
            .toList();
  }

  List<Command> all() {
    return all;
  }

  /** The command of this name, with or without its scope. */
  Optional<Command> find(String name) {
    return all.stream()
        .filter(command -> command.name().equals(name) || command.qualifiedName().equals(name))
        .findFirst();
  }

  private Output help(Arguments arguments) {
    if (arguments.from(0).isEmpty()) {
      int width = all.stream().mapToInt(command -> command.syntax().length()).max().orElse(0);
      return new Output.Text(
          all.stream()
              .map(
                  command ->
                      command.syntax()
                          + " ".repeat(width - command.syntax().length() + 2)
                          + gist(command)
                          + "\n")
              .collect(Collectors.joining()));
    }
    String name = arguments.get(0);
    return new Output.Text(
        find(name)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "no command \"" + name + "\"; dee:help lists them"))
            .help());
  }

  /** The summary's first clause, so that the list fits a terminal. */
  private static String gist(Command command) {
    return command.summary().replaceFirst("[;:].*", "");
  }
}
