package org.dee4j.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.logging.ErrorManager;
import java.util.logging.FileHandler;
import java.util.logging.Formatter;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Sends all logging, and all that bundles print in the background, to files. */
final class Log extends Handler {
  private static final int BYTES_PER_FILE = 4 << 20;
  private static final int FILES = 4;

  private final Path folder;
  private @Nullable FileHandler files;

  private Log(Path folder) {
    this.folder = folder;
  }

  /** From here on, {@code System.out} and {@code System.err} are no longer the process's own. */
  static void sendTo(Path folder) {
    LastingLogging.dropHandlers();
    Logger.getLogger("").addHandler(new Log(folder));
    System.setOut(new PrintStream(new Lines("stdout"), true, UTF_8));
    System.setErr(new PrintStream(new Lines("stderr"), true, UTF_8));
  }

  @Override
  public synchronized void publish(LogRecord entry) {
    try {
      // Most runs log nothing, and so need not pay for opening a file.
      if (files == null) {
        // With %u, each process that shares the home gets files of its own.
        files =
            new FileHandler(
                folder.toString().replace("%", "%%") + "/dee4j-%u.%g.log",
                BYTES_PER_FILE,
                FILES,
                true);
        files.setEncoding(UTF_8.name());
        files.setFormatter(new EntryFormat());
        files.setErrorManager(new Silence());
      }
      files.publish(entry);
    } catch (IOException e) {
      // There is nowhere left to report this; warnings still reach the screen.
      files = null;
    }
  }

  @Override
  public void flush() {}

  @Override
  public synchronized void close() {
    if (files != null) {
      files.close();
    }
  }

  /** The default would report a full disk on {@code System.err}, which leads back here. */
  private static final class Silence extends ErrorManager {
    @Override
    public synchronized void error(String message, Exception cause, int code) {}
  }

  /** A line an entry. Any further lines are indented, so that none can pass for an entry. */
  private static final class EntryFormat extends Formatter {
    @Override
    public String format(LogRecord entry) {
      StringWriter text = new StringWriter().append(formatMessage(entry));
      if (entry.getThrown() != null) {
        entry.getThrown().printStackTrace(new PrintWriter(text.append('\n')));
      }
      String body =
          text.toString().strip().replaceAll("[\\p{Cc}&&[^\n\t]]", "?").replace("\n", "\n  ");
      return entry.getInstant()
          + " "
          + entry.getLevel()
          + " "
          + entry.getLoggerName()
          + ": "
          + body
          + "\n";
    }
  }

  /** Logs each line that is written to it. */
  private static final class Lines extends OutputStream {
    private final Logger logger;
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();

    Lines(String name) {
      logger = Logger.getLogger(name);
    }

    @Override
    public synchronized void write(int b) {
      if (b == '\n') {
        logger.log(Level.INFO, line.toString(UTF_8));
        line.reset();
      } else {
        line.write(b);
      }
    }
  }
}
