package org.dee4j.console;

import java.io.IOError;
import java.nio.file.Path;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.felix.gogo.jline.Highlighter;
import org.apache.felix.gogo.jline.Shell;
import org.apache.felix.service.command.Function;
import org.jline.reader.EndOfFileException;
import org.jline.reader.History;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.osgi.framework.BundleContext;

/** The interactive shell: a line editor with history and completion in front of a session. */
final class Prompt {
  private static final String GREETING =
      "dee4j. Try \"help\", or \"dee:load m FILE.csv\". Tab completes, Ctrl-D leaves.";
  private static final int MOST_WAITING_WARNINGS = 100;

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
    session.gogo().put(Shell.VAR_READER, reader);
    session.gogo().put("history", (Function) (gogo, arguments) -> history());
  }

  /** Runs until its user leaves, and gives the exit status. */
  static int run(Host host, Terminal terminal, Session session) {
    Prompt prompt = new Prompt(host.context(), terminal, session, host.home().resolve("history"));
    // On a thread of their own, so that a terminal that has stalled holds up nobody who warns.
    ExecutorService printer =
        new ThreadPoolExecutor(
            0,
            1,
            1,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(MOST_WAITING_WARNINGS),
            new ThreadPoolExecutor.DiscardPolicy());
    Consumer<String> warnings = line -> printer.execute(() -> prompt.reader.printAbove(line));
    host.warnings().addPrompt(warnings);
    try {
      prompt.loop();
    } finally {
      host.warnings().removePrompt(warnings);
      printer.shutdown();
    }
    return session.exitStatus();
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
      } catch (EndOfFileException | IOError e) {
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
