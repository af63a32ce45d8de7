package org.dee4j.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.regex.Pattern;
import org.apache.felix.gogo.runtime.Closure;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Job;
import org.apache.felix.service.command.Result;
import org.jspecify.annotations.Nullable;

/** A Gogo session that prints each command's result, and stops a script at its first error. */
final class Session implements AutoCloseable {
  private static final System.Logger LOG = System.getLogger("console");
  private static final Pattern ASSIGNMENT = Pattern.compile("\\S+\\s+=(\\s|$)");

  private final Host host;
  private final InputStream in;
  private final Sink sink;
  private final PrintStream out;
  private final Messages messages;
  private volatile CommandSession gogo;
  private volatile OptionalInt exit = OptionalInt.empty();
  private volatile boolean failed;
  private volatile boolean abandoned;
  private boolean interrupted;

  /** Opens a session. With {@code screen}, a person is looking at its output. */
  Session(Host host, InputStream in, OutputStream out, Messages messages, boolean screen) {
    this.host = host;
    this.in =
        new FilterInputStream(in) {
          /** Gogo closes the input when a command that reads it is interrupted. */
          @Override
          public void close() {}
        };
    this.sink = Sink.forResults(out);
    this.out = new PrintStream(sink, true, UTF_8);
    this.messages = messages;
    Map<String, Object> settings = new HashMap<>();
    // A bare "clear" or "set" must never be dee:clear or dee:set.
    settings.put("SCOPE", "gogo:felix:*");
    settings.put(CommandSession.OPTION_NO_GLOB, true);
    if (screen) {
      settings.put(".screen", true);
    }
    settings.put("exit", (Function) this::exit);
    settings.put("quit", (Function) this::exit);
    settings.putAll(BundleCommand.replacements());
    gogo = open();
    settings.forEach(gogo::put);
  }

  CommandSession gogo() {
    return gogo;
  }

  PrintStream out() {
    return out;
  }

  /**
   * Runs commands up to the first that fails, and returns whether none did.
   *
   * @param source the script's name for error messages, or empty
   */
  boolean run(String script, String source) {
    int line = 0;
    try {
      for (Statement statement : Statement.split(script)) {
        if (hasEnded()) {
          break;
        }
        line = statement.line();
        execute(statement.text());
      }
      return true;
    } catch (InterruptedException | CancellationException e) {
      interrupted = true;
    } catch (SyntaxError e) {
      fail(source, line == 0 ? e.line() + 1 : line, Messages.describe(e));
    } catch (Exception e) {
      LOG.log(System.Logger.Level.DEBUG, "a command failed", e);
      if (!hasEnded()) {
        fail(source, line, Messages.describe(e));
      }
    }
    return false;
  }

  /** Reports an error, which also makes the exit status 1. */
  void fail(String source, int line, String cause) {
    failed = true;
    messages.error(source.isEmpty() ? cause : cause + " (" + source + " line " + line + ")");
  }

  /** Ends the command that is running, if there is one. */
  void interrupt() {
    Job job = gogo.foregroundJob();
    if (job != null) {
      job.interrupt();
    }
  }

  /** Ends the session and all its commands, from any thread, because its user has gone. */
  synchronized void abandon() {
    abandoned = true;
    gogo.close();
  }

  /** Whether it was left or abandoned, the output can take no more, or the process is ending. */
  boolean hasEnded() {
    return exit.isPresent() || abandoned || sink.failure().isPresent() || host.isStopping();
  }

  /** Forgets past errors, which someone at a terminal has seen and dealt with. */
  void forgive() {
    failed = false;
  }

  int exitStatus() {
    return sink.statusAfterFailure(messages).orElse(exit.orElse(failed ? 1 : 0));
  }

  @Override
  public void close() {
    gogo.close();
  }

  private void execute(String statement) throws Exception {
    if (interrupted) {
      interrupted = false;
      renew();
    }
    gogo.put(Closure.PIPE_EXCEPTION, null);
    gogo.execute(statement);
    if (gogo.get(Closure.PIPE_EXCEPTION) instanceof Exception inPipeline) {
      throw new ExecutionException(inPipeline.getSuppressed()[0]);
    }
  }

  private CommandSession open() {
    CommandSession opened =
        host.processor().createSession(in, sink, Sink.forErrors(messages.stream()));
    opened.setJobListener(
        (job, previous, current) -> {
          if (current == Job.Status.Done && job.parent() == null) {
            report(job, previous == Job.Status.Background);
          }
        });
    return opened;
  }

  /** An interrupt may have closed Gogo's channels, so the variables move to a new session. */
  private synchronized void renew() {
    if (abandoned) {
      return;
    }
    CommandSession old = gogo;
    CommandSession fresh = open();
    for (Object name : (Set<?>) old.get(".variables")) {
      String variable = name.toString();
      fresh.put(variable, old.get(variable));
    }
    fresh.currentDir(old.currentDir());
    gogo = fresh;
    old.close();
  }

  private void report(Job job, boolean background) {
    Result result = job.result();
    Exception problem = result == null ? null : result.exception();
    // Nobody waits for a job that ends in "&", so nobody else hears of its failure.
    if (background
        && problem != null
        && !hasEnded()
        && !(problem instanceof InterruptedException)) {
      fail("", 0, Messages.describe(problem));
    }
    Object value = result == null ? null : result.result();
    if (value != null && !ASSIGNMENT.matcher(job.command()).lookingAt()) {
      String text = job.session().format(value, Converter.INSPECT).toString();
      out.print(text.isEmpty() || text.endsWith("\n") ? text : text + "\n");
    }
  }

  private @Nullable Object exit(CommandSession session, List<Object> arguments) {
    String status = arguments.isEmpty() ? failed ? "1" : "0" : String.valueOf(arguments.get(0));
    if (!status.matches("[0-9]{1,3}")) {
      throw new IllegalArgumentException(
          "exit takes a status such as 0 or 1, not \"" + status + "\"");
    }
    exit = OptionalInt.of(Integer.parseInt(status));
    return null;
  }
}
