package org.dee4j.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.UUID;

/**
 * Plays the tour in {@code demo.txt}. A line is narration unless it starts with "> ", for this
 * shell, or "$ ", for a second process.
 */
final class Demo {
  private static final String COMMAND = "> ";
  private static final String ELSEWHERE = "$ ";
  private static final String BOLD = "\033[1m";
  private static final String PLAIN = "\033[0m";
  private static final int MILLIS_PER_KEY = 12;
  private static final int MILLIS_PER_LINE = 600;

  private final Session session;
  private final SecondProcess secondProcess;
  private final Path table;

  /** Its own, so that demos can run at once. */
  private final String swarm = "demo.Chars" + UUID.randomUUID().toString().substring(0, 8);

  private final boolean screen;
  private final boolean styled;

  Demo(Session session, SecondProcess secondProcess, Path home, boolean screen) {
    this.session = session;
    this.secondProcess = secondProcess;
    this.table = home.resolve("data").resolve("unicode.csv");
    this.screen = screen;
    this.styled =
        screen && System.getenv("NO_COLOR") == null && !"dumb".equals(System.getenv("TERM"));
  }

  void run() throws IOException {
    UnicodeNames.write(table);
    for (String line : script()) {
      if (line.startsWith(ELSEWHERE)) {
        String commands = filledIn(line.substring(ELSEWHERE.length())).replace("; ", "\n    ");
        type(ELSEWHERE, "./dee4j -c \"" + commands + "\"");
        secondProcess.run(commands);
      } else if (!line.startsWith(COMMAND)) {
        session.out().println(line);
      } else {
        String command = filledIn(line.substring(COMMAND.length()));
        type("dee4j> ", command);
        if (!session.run(command, "") || session.hasEnded()) {
          return;
        }
      }
      pause(MILLIS_PER_LINE);
    }
  }

  private String filledIn(String command) {
    return command
        .replace("{swarm}", swarm)
        .replace("{table}", LineParser.quoted(table.toString()));
  }

  private void type(String prompt, String command) throws IOException {
    PrintStream out = session.out();
    out.print(prompt + (styled ? BOLD : ""));
    for (int key : command.codePoints().toArray()) {
      out.print(Character.toString(key));
      pause(MILLIS_PER_KEY);
    }
    out.println(styled ? PLAIN : "");
  }

  private void pause(int millis) throws IOException {
    try {
      Thread.sleep(screen ? millis : 0);
    } catch (InterruptedException e) {
      throw new InterruptedIOException("the demo was interrupted");
    }
  }

  private static List<String> script() throws IOException {
    try (InputStream in = Objects.requireNonNull(Demo.class.getResourceAsStream("demo.txt"))) {
      return new String(in.readAllBytes(), UTF_8).lines().toList();
    }
  }
}
