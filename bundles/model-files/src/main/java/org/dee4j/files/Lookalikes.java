package org.dee4j.files;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Spots files that would parse as CSV or TSV without an error, and yet be misread. */
final class Lookalikes {
  private static final Pattern JSON =
      Pattern.compile("\\s*(\\{\\s*(\".*)?|\\[\\s*([\"\\[{].*)?)", Pattern.DOTALL);
  private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)sep=.?");
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("-?[0-9][0-9.]*+,([0-9]{1,2}|[0-9]{4,})");
  private static final Pattern THOUSANDS =
      Pattern.compile("-?([1-9][0-9]{0,2}\\.[0-9]{3}|[0-9]{1,3})?");
  private static final String DELIMITERS = "\t;,|";

  private Lookalikes() {}

  /** What is wrong with a file that starts with this line, if it looks like something else. */
  static Optional<String> of(String first) {
    if (JSON.matcher(first).matches()) {
      return Optional.of("this looks like JSON, which cannot be loaded; convert it to CSV");
    }
    if (SEPARATOR_LINE.matcher(first).matches()) {
      return Optional.of("a \"sep=\" line is not read; remove it, and give --delimiter");
    }
    return Optional.empty();
  }

  /** Advice, if this line is one cell only because it is split at another character. */
  static Optional<String> otherDelimiter(Line first) {
    if (first.size() > 1 || first.hasQuotes()) {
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

  /**
   * The first line with a cell such as 1.200 in this place, if the whole column could be whole
   * numbers with a point for thousands, and the file writes other numbers with a decimal comma.
   */
  static Optional<Line> groupedThousands(List<Line> lines, int place) {
    boolean ambiguous =
        lines.stream().allMatch(line -> THOUSANDS.matcher(line.text(place).strip()).matches())
            && lines.stream()
                .flatMap(line -> line.texts().stream())
                .anyMatch(DECIMAL_COMMA.asMatchPredicate());
    return ambiguous
        ? lines.stream().filter(line -> line.text(place).contains(".")).findFirst()
        : Optional.empty();
  }

  /** Whether a header needs quotes around this name so that none of these checks mistakes it. */
  static boolean couldMislead(String name) {
    return holdsDelimiter(name) || of(name).isPresent();
  }

  static boolean holdsDelimiter(String cell) {
    for (int i = 0; i < DELIMITERS.length(); i++) {
      if (cell.indexOf(DELIMITERS.charAt(i)) >= 0) {
        return true;
      }
    }
    return false;
  }
}
