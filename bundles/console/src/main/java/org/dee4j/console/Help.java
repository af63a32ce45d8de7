package org.dee4j.console;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.felix.gogo.runtime.CommandNotFoundException;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;

/** Lists all commands, or explains one. Felix's own help knows only reflective commands. */
final class Help implements Function {
  private static final int LINE_WIDTH = 78;
  private static final String FOOTER =
      """

      "help COMMAND" explains one. Tab completes, Ctrl-C interrupts, and "exit" leaves.
      """;

  /** Gogo's commands that take no --help. */
  private static final Map<String, String> BRIEF =
      Map.of(
          "help", "help [COMMAND] lists the commands, or explains one.",
          "exit", "exit [STATUS] ends the shell.",
          "quit", "quit [STATUS] ends the shell.",
          "history", "history lists the lines typed so far. Up and Ctrl-R bring one back.",
          "format", "format VALUE prints a value as the shell would.",
          "new", "new CLASS [ARGUMENT...] constructs a Java object.");

  /** The full names of a session's commands, in order. */
  static List<String> commandNames(CommandSession session) {
    return ((Set<?>) session.get(".commands"))
        .stream().map(String::valueOf).filter(name -> session.get(name) != null).sorted().toList();
  }

  @Override
  public @Nullable Object execute(CommandSession session, List<Object> arguments) throws Exception {
    PrintStream out = Process.Utils.current().out();
    if (arguments.isEmpty()) {
      listAll(session, out);
      return null;
    }
    String asked = String.valueOf(arguments.get(0));
    String brief = BRIEF.get(asked.replace("gogo:", "").replace("--help", "help"));
    if (brief != null) {
      out.println(brief);
      return null;
    }
    String name =
        commandNames(session).stream()
            .filter(full -> full.equals(asked) || full.endsWith(":" + asked))
            .findFirst()
            .orElseThrow(() -> new CommandNotFoundException(asked));
    if (name.startsWith("dee:") || name.startsWith("gogo:")) {
      return call(session, name, "--help");
    }
    out.println(String.valueOf(call(session, "felix:help", name)).strip());
    return null;
  }

  private static void listAll(CommandSession session, PrintStream out) throws Exception {
    if (session.get("dee:help") != null) {
      call(session, "dee:help");
      out.println();
    }
    Map<String, List<String>> byScope = new TreeMap<>();
    for (String name : commandNames(session)) {
      String[] parts = name.split(":", 2);
      byScope.computeIfAbsent(parts[0], scope -> new ArrayList<>()).add(parts[1]);
    }
    byScope.remove("dee");
    byScope.forEach(
        (scope, names) -> {
          StringBuilder line = new StringBuilder(String.format("%-6s", scope + ":"));
          for (String name : names) {
            if (line.length() + name.length() >= LINE_WIDTH) {
              out.println(line);
              line = new StringBuilder("      ");
            }
            line.append(' ').append(name);
          }
          out.println(line);
        });
    out.print(FOOTER);
  }

  private static @Nullable Object call(CommandSession session, String name, String... arguments)
      throws Exception {
    if (!(session.get(name) instanceof Function command)) {
      throw new CommandNotFoundException(name);
    }
    return command.execute(session, new ArrayList<>(List.of(arguments)));
  }
}
