package org.dee4j.launcher;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * The arguments of the process.
 *
 * @param rest those after {@code --home}, which are for the console
 */
record CommandLine(Path home, List<String> rest) {
  static final String USAGE =
      """
      usage: dee4j [--home DIR] [WHAT]

        (nothing)          the shell, with history, completion and "help"
        demo               a narrated tour
        -c 'CMD; CMD'      runs commands, up to the first error
        SCRIPT [ARG...]    runs a file of commands, up to the first error
        -                  runs each line of standard input as it arrives
        serve              runs with no console until SIGTERM
        attach [WHAT]      the shell, -c, a script or -, in the server of this home
        --help, --version

      DIR holds deploy/ (drop bundles here), etc/, data/ and log/. By default it is
      dee4j under $XDG_DATA_HOME or ~/.local/share. JAVA_OPTS is passed to Java.
      """;

  private static final String HOME = "--home";

  static CommandLine parse(List<String> arguments, Map<String, String> environment) {
    String first = arguments.isEmpty() ? "" : arguments.get(0);
    if (first.equals(HOME)) {
      return checked(
          folder(arguments.size() > 1 ? arguments.get(1) : ""),
          arguments.stream().skip(2).toList());
    }
    if (first.startsWith(HOME + "=")) {
      return checked(
          folder(first.substring(HOME.length() + 1)), arguments.stream().skip(1).toList());
    }
    return checked(defaultHome(environment), arguments);
  }

  /** The first word after {@code --home}, or empty. */
  String mode() {
    return rest.isEmpty() ? "" : rest.get(0);
  }

  private static Path folder(String name) {
    if (name.isEmpty()) {
      throw new IllegalArgumentException("--home needs a folder");
    }
    return Path.of(name);
  }

  private static Path defaultHome(Map<String, String> environment) {
    Path data = Path.of(environment.getOrDefault("XDG_DATA_HOME", ""));
    // The XDG specification has a relative path ignored.
    return data.isAbsolute()
        ? data.resolve("dee4j")
        : Path.of(
            environment.getOrDefault("HOME", System.getProperty("user.home")),
            ".local",
            "share",
            "dee4j");
  }

  private static CommandLine checked(Path home, List<String> rest) {
    CommandLine line = new CommandLine(home, rest);
    if (!line.mode().equals("attach")) {
      check(rest);
      return line;
    }
    List<String> work = rest.subList(1, rest.size());
    String mode = work.isEmpty() ? "" : work.get(0);
    if (mode.equals("--help") || mode.equals("-h")) {
      return checked(home, work);
    }
    if (List.of("attach", "demo", "serve", "--version").contains(mode) || mode.startsWith(HOME)) {
      throw misplaced(mode, "attach");
    }
    check(work);
    return line;
  }

  private static void check(List<String> rest) {
    String mode = rest.isEmpty() ? "" : rest.get(0);
    int words =
        switch (mode) {
          case "-c" -> 2;
          case "-", "demo", "serve", "--help", "-h", "--version" -> 1;
          default -> {
            if (mode.startsWith("-")) {
              throw new IllegalArgumentException("no option " + mode);
            }
            yield rest.size();
          }
        };
    if (rest.size() < words) {
      throw new IllegalArgumentException("-c needs the commands to run");
    }
    if (rest.size() > words) {
      throw misplaced(rest.get(words), mode);
    }
  }

  private static IllegalArgumentException misplaced(String word, String mode) {
    return new IllegalArgumentException(
        "\""
            + word
            + "\" cannot follow "
            + mode
            + " (--home goes first, and commands go in one pair of quotes)");
  }
}
