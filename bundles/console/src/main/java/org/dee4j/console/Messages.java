package org.dee4j.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.concurrent.ExecutionException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.felix.gogo.runtime.CommandNotFoundException;
import org.apache.felix.gogo.runtime.EOFError;
import org.apache.felix.gogo.runtime.SyntaxError;

/**
 * Writes the {@code error:} and {@code warning:} lines. Whatever they quote stays on one line, as
 * text.
 */
final class Messages {
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u2028-\\u202e\\u2066-\\u2069]");
  private static final int LONGEST = 2000;

  private final PrintStream stream;

  Messages(OutputStream stderr) {
    stream = new PrintStream(stderr, true, UTF_8);
  }

  /** The cause of a failed command, in words for its user. */
  static String describe(Throwable problem) {
    Throwable cause = problem.getCause();
    String message = problem.getMessage();
    if (cause != null
        && (problem instanceof ExecutionException
            || problem instanceof InvocationTargetException)) {
      return describe(cause);
    }
    if (problem instanceof EOFException && cause instanceof SyntaxError) {
      return describe(cause);
    }
    if (problem instanceof EOFError unclosed && unclosed.missing().contains("quote")) {
      return "a quote never closes; write an apostrophe as in it\\'s or 'it'\\''s'";
    }
    if (problem instanceof SyntaxError) {
      return "the shell cannot read this: " + message + "; put text in single quotes";
    }
    if (problem instanceof CommandNotFoundException unknown) {
      return "no command \"" + unknown.getCommand() + "\"; help lists them";
    }
    if (problem instanceof OutOfMemoryError) {
      return "out of memory; give Java more with -Xmx in JAVA_OPTS";
    }
    if (problem instanceof NoSuchFileException) {
      return message + ": no such file";
    }
    if (problem instanceof AccessDeniedException) {
      return message + ": permission denied";
    }
    return message == null || problem instanceof Error ? problem.toString() : message.strip();
  }

  OutputStream stream() {
    return stream;
  }

  void error(String message) {
    stream.println("error: " + escaped(message));
  }

  void warning(String message) {
    stream.println(warningLine(message));
  }

  static String warningLine(String message) {
    return "warning: " + escaped(message);
  }

  static String escaped(String message) {
    String shortened =
        message.length() <= LONGEST
            ? message
            : message.substring(0, LONGEST / 2)
                + " ... "
                + message.substring(message.length() - LONGEST / 2);
    return CONTROL
        .matcher(shortened)
        .replaceAll(control -> Matcher.quoteReplacement(spelled(control.group().charAt(0))));
  }

  private static String spelled(char control) {
    return switch (control) {
      case '\n' -> "\\n";
      case '\r' -> "\\r";
      case '\t' -> "\\t";
      default -> String.format(Locale.ROOT, "\\u%04x", (int) control);
    };
  }
}
