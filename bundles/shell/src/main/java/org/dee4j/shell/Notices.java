package org.dee4j.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;
import java.time.Duration;
import java.util.List;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Job;
import org.apache.felix.service.command.Process;
import org.dee4j.files.LoadListener;
import org.jspecify.annotations.Nullable;

/** What a command says on standard error while it works: warnings and, at a prompt, progress. */
final class Notices implements LoadListener, AutoCloseable {
  /** Session variables that the console's prompt and Karaf's set, and no script has. */
  private static final List<String> PROMPT_VARIABLES = List.of(".reader", ".jline.terminal");

  private static final Duration TICK = Duration.ofMillis(500);

  private final PrintStream stream;
  private final boolean showsProgress;
  private @Nullable Thread ticker;
  private int shownLength;
  private volatile int percentRead = -1;

  Notices(PrintStream stream, boolean showsProgress) {
    this.stream = stream;
    this.showsProgress = showsProgress;
  }

  static Notices of(CommandSession session, Process process) {
    return new Notices(
        process.err(),
        process.isTty(2)
            && process.job().status() != Job.Status.Background
            && PROMPT_VARIABLES.stream().anyMatch(name -> session.get(name) != null));
  }

  /** From now until the command ends, shows this activity and its time if it takes long. */
  synchronized void begin(String activity) {
    if (showsProgress && ticker == null) {
      ticker = new Thread(() -> tick(activity), "dee4j progress");
      ticker.setDaemon(true);
      ticker.start();
    }
  }

  @Override
  public synchronized void warning(String message) {
    show("");
    print("warning: " + Screen.escaped(message) + "\n");
  }

  @Override
  public void progress(long bytesRead, long size) {
    percentRead = size > 0 ? (int) Math.min(100, 100 * bytesRead / size) : -1;
  }

  /** Erases the line of progress. */
  @Override
  public synchronized void close() {
    if (ticker != null) {
      ticker = null;
      notifyAll();
      show("");
    }
  }

  private synchronized void tick(String activity) {
    long start = System.nanoTime();
    try {
      while (ticker != null) {
        // Waiting, unlike sleeping, lets warnings through meanwhile.
        wait(TICK.toMillis());
        if (ticker != null) {
          long seconds = Duration.ofNanos(System.nanoTime() - start).toSeconds();
          show(
              activity + ": " + (percentRead < 0 ? "" : percentRead + "% read, ") + seconds + " s");
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Overwrites with spaces, which even a dumb terminal understands. */
  private void show(String line) {
    if (shownLength > 0 || !line.isEmpty()) {
      print("\r" + " ".repeat(shownLength) + "\r" + line);
      shownLength = line.length();
    }
  }

  private void print(String text) {
    stream.writeBytes(text.getBytes(UTF_8));
    stream.flush();
  }
}
