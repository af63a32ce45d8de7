package org.dee4j.console;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import org.osgi.service.log.LogEntry;
import org.osgi.service.log.LogLevel;
import org.osgi.service.log.LogListener;
import org.osgi.service.log.LogReaderService;

/**
 * Turns trouble in the background into {@code warning:} lines: what dee4j's bundles log, and the
 * errors of the OSGi log, such as a component that cannot be activated.
 */
final class Warnings extends Handler implements LogListener {
  /** A fault that strikes once a row must not bury the screen. The log has every one. */
  private static final int MOST_IN_A_BURST = 10;

  private static final Duration QUIET_AFTER_BURST = Duration.ofSeconds(10);

  private final Logger dee4j = Logger.getLogger("org.dee4j");
  private final Messages messages;
  private final LogReaderService osgiLog;
  private final List<Consumer<String>> prompts = new CopyOnWriteArrayList<>();
  private volatile boolean standardError = true;
  private Instant burstStart = Instant.MIN;
  private int inBurst;

  Warnings(Messages messages, LogReaderService osgiLog) {
    this.messages = messages;
    this.osgiLog = osgiLog;
    setLevel(Level.WARNING);
    setFormatter(new SimpleFormatter());
    dee4j.addHandler(this);
    osgiLog.addLogListener(this);
  }

  /** Also gives each line to a prompt, which must not block. */
  void addPrompt(Consumer<String> prompt) {
    prompts.add(prompt);
  }

  void removePrompt(Consumer<String> prompt) {
    prompts.remove(prompt);
  }

  /** Off while this process's own prompt shows the lines. */
  void useStandardError(boolean used) {
    standardError = used;
  }

  @Override
  public void publish(LogRecord entry) {
    if (isLoggable(entry)) {
      warn(getFormatter().formatMessage(entry));
    }
  }

  @Override
  public void logged(LogEntry entry) {
    if (!LogLevel.WARN.implies(entry.getLogLevel()) || entry.getLogLevel() == LogLevel.AUDIT) {
      return;
    }
    Throwable cause = entry.getException();
    Logger.getLogger("osgi").log(Level.WARNING, entry.getMessage(), cause);
    // The framework's own events repeat what the failed call has already thrown.
    if (entry.getLogLevel() == LogLevel.ERROR && !entry.getLoggerName().startsWith("Events")) {
      warn(entry.getMessage() + (cause == null ? "" : ": " + Messages.describe(cause)));
    }
  }

  @Override
  public void flush() {}

  @Override
  public void close() {
    dee4j.removeHandler(this);
    osgiLog.removeLogListener(this);
  }

  private synchronized void warn(String message) {
    Instant now = Instant.now();
    if (now.isAfter(burstStart.plus(QUIET_AFTER_BURST))) {
      burstStart = now;
      inBurst = 0;
    }
    if (++inBurst <= MOST_IN_A_BURST) {
      String text = inBurst < MOST_IN_A_BURST ? message : message + " (more are in the log)";
      if (standardError) {
        messages.warning(text);
      }
      prompts.forEach(prompt -> prompt.accept(Messages.warningLine(text)));
    }
  }
}
