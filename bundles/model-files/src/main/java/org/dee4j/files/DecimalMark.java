package org.dee4j.files;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What starts a fraction: one of the two ways to read 1,234 and 1.234. */
enum DecimalMark {
  POINT('.', ','),
  COMMA(',', '.');

  private static final char TYPOGRAPHIC_MINUS = '−';

  /** A plain space is not among them: 555 123 456 is a phone number. */
  private static final String GROUPING_SPACES = "\u00a0\u202f\u2009'’";

  final char symbol;
  final char grouping;
  private final Pattern grouped;
  private final Pattern groupMarks;

  DecimalMark(char symbol, char grouping) {
    this.symbol = symbol;
    this.grouping = grouping;
    String marks = "[" + grouping + GROUPING_SPACES + "]";
    this.groupMarks = Pattern.compile(marks);
    this.grouped =
        Pattern.compile("-?[1-9][0-9]{0,2}(?:" + marks + "[0-9]{3})++(?:[" + symbol + "][0-9]++)?");
  }

  /**
   * A cell with a decimal point and no thousands, or null if it has the other mark out of place.
   * What is no number in any reading passes as it is.
   */
  @Nullable String normalized(String cell) {
    String text = cell.strip().replace(TYPOGRAPHIC_MINUS, '-');
    if (mayBeGrouped(text) && grouped.matcher(text).matches()) {
      text = groupMarks.matcher(text).replaceAll("");
    }
    return text.indexOf(grouping) >= 0 ? null : text.replace(symbol, '.');
  }

  private boolean mayBeGrouped(String text) {
    for (int i = 1; i < Math.min(text.length(), "-123,".length()); i++) {
      if (text.charAt(i) == grouping || GROUPING_SPACES.indexOf(text.charAt(i)) >= 0) {
        return true;
      }
    }
    return false;
  }
}
