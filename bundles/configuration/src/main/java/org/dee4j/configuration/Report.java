package org.dee4j.configuration;

import java.lang.System.Logger.Level;
import java.util.Objects;
import java.util.regex.Pattern;

/** Speaks of one file or configuration, by its name, and says no thing twice in a row. */
final class Report {
  private static final System.Logger LOG = System.getLogger(Report.class.getPackageName());

  /** Greedy, since a password may hold any character. */
  private static final Pattern CREDENTIALS = Pattern.compile("://.*@", Pattern.DOTALL);

  private final String source;
  private String last = "";

  Report(String source) {
    this.source = source;
  }

  /** No exception is ever logged with it, since that may quote a secret. */
  void warn(String message) {
    if (!message.equals(last)) {
      last = message;
      LOG.log(Level.WARNING, source + ": " + CREDENTIALS.matcher(message).replaceAll("://***@"));
    }
  }

  /** Whoever has read of trouble can find in the log that it is over. */
  void applied() {
    if (!last.isEmpty()) {
      LOG.log(Level.INFO, source + ": applied");
    }
    forget();
  }

  void forget() {
    last = "";
  }

  static String describe(Exception problem) {
    return Objects.requireNonNullElse(problem.getMessage(), problem.toString());
  }
}
