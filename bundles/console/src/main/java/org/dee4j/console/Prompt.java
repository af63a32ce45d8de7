package org.dee4j.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.felix.gogo.jline.Highlighter;
import org.apache.felix.gogo.jline.Shell;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.Function;
import org.jline.reader.EndOfFileException;
import org.jline.reader.History;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.osgi.framework.BundleContext;

/** The interactive shell: a line editor with history and completion in front of a session. */
final class Prompt {
  private static final String GREETING =
      "dee4j. Try \"help\", or \"dee:load m FILE.csv\". Tab completes, Ctrl-D leaves.";

  private final Terminal terminal;
  private final Session session;
  private final LineReader reader;

  private Prompt(BundleContext context, Terminal terminal, Session session, Path history) {
    this.terminal = terminal;
    this.session = session;
    this.reader =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .parser(new LineParser())
            .completer(new SessionCompleter(context, session))
            .highlighter(new Highlighter(session.gogo()))
            .variable(LineReader.HISTORY_FILE, history)
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, "%M> ")
            // History expansion would rewrite data that holds "!" or a backslash.
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .option(LineReader.Option.INSERT_TAB, false)
            .build();
    session.gogo().put(Shell.VAR_TERMINAL, terminal);
    session.gogo().put("history", (Function) (gogo, arguments) -> history());
  }

  /** Runs until its user leaves, and gives the exit status. */
  static int run(BundleContext context, CommandProcessor processor, Messages messages, Path history)
      throws IOException {
    // JLine finds its terminal providers through the context class loader.
    Thread.currentThread().setContextClassLoader(Terminal.class.getClassLoader());
    try (Terminal terminal =
            TerminalBuilder.builder()
                .system(true)
                .jna(false)
                .jansi(false)
                .dumb(true)
                .encoding(UTF_8)
                .build();
        Session session =
            new Session(processor, terminal.input(), terminal.output(), messages, true)) {
      Prompt prompt = new Prompt(context, terminal, session, history);
      messages.sendWarningsTo(prompt.reader::printAbove);
      prompt.loop();
      return session.exitStatus();
    }
  }

  private String history() {
    StringBuilder lines = new StringBuilder();
    for (History.Entry entry : reader.getHistory()) {
      lines.append(String.format("%5d  %s%n", entry.index() + 1, Messages.escaped(entry.line())));
    }
    return lines.toString();
  }

  private void loop() {
    terminal.handle(Terminal.Signal.INT, signal -> session.interrupt());
    session.out().println(GREETING);
    while (!session.hasEnded()) {
      try {
        reader.setVariable("PWD", session.gogo().currentDir());
        session.run(reader.readLine("dee4j> "), "");
        startFreshLine();
      } catch (UserInterruptException e) {
        // Ctrl-C drops the line, and no more.
      } catch (EndOfFileException e) {
        return;
      }
      session.forgive();
    }
  }

  /** After ^C or output without a line end, wraps to a new line; otherwise stays on this one. */
  private void startFreshLine() {
    if (terminal.getWidth() > 0 && !terminal.getType().startsWith(Terminal.TYPE_DUMB)) {
      session.out().print(" ".repeat(terminal.getWidth()) + "\r");
    }
  }
}
