package org.dee4j.files;

import java.util.Optional;
import java.util.regex.Pattern;

/** Spots files that would parse as CSV or TSV without an error, and yet be misread. */
final class Lookalikes {
  private static final Pattern JSON =
      Pattern.compile("\\s*(\\[\\s*)?(\\{\\s*\".*|[\\[{]\\s*)", Pattern.DOTALL);
  private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)sep=.?");
  private static final String DELIMITERS = "\t;,|";

  private Lookalikes() {}

  /** What is wrong with a file that starts with this line, if it looks like something else. */
  static Optional<String> of(Line first) {
    if (JSON.matcher(first.text(0)).matches() && !first.quoted()) {
      return Optional.of("this looks like JSON, which cannot be loaded; convert it to CSV");
    }
    if (SEPARATOR_LINE.matcher(first.text(0)).matches() && !first.quoted()) {
      return Optional.of("a \"sep=\" line is not read; remove it, and give --delimiter");
    }
    return Optional.empty();
  }

  /** Advice, if this line is one cell only because it is split at another character. */
  static Optional<String> otherDelimiter(Line first) {
    if (first.cells().size() > 1 || first.quoted()) {
      return Optional.empty();
    }
    return DELIMITERS
        .chars()
        .filter(delimiter -> first.text(0).indexOf(delimiter) >= 0)
        .mapToObj(delimiter -> delimiter == '\t' ? "tab" : "'" + (char) delimiter + "'")
        .findFirst()
        .map(
            name ->
                "the line is one cell that holds "
                    + name
                    + "; to split it there, give --delimiter "
                    + name
                    + ", and to keep it whole, another --delimiter");
  }

  /** Whether this cell needs quotes so that none of these checks mistakes it. */
  static boolean couldMislead(String cell) {
    return cell.chars().anyMatch(c -> DELIMITERS.indexOf(c) >= 0)
        || JSON.matcher(cell).matches()
        || SEPARATOR_LINE.matcher(cell).matches();
  }
}
