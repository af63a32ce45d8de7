package org.dee4j.text;

import java.util.List;

/** Unicode's lower case for a word, the same in every locale. */
final class LowerCase {
  static final char CAPITAL_SIGMA = 'Σ';

  private static final char SIGMA = 'σ';
  private static final char FINAL_SIGMA = 'ς';
  private static final char DOTTED_CAPITAL_I = 'İ';
  private static final char DOT_ABOVE = 0x307;

  private LowerCase() {}

  /** Not {@code String.toLowerCase}, which can take quadratic time over a word of sigmas. */
  static String of(String word) {
    StringBuilder lower = new StringBuilder(word.length());
    boolean afterCased = false;
    for (int at = 0; at < word.length(); ) {
      int c = word.codePointAt(at);
      at += Character.charCount(c);
      if (c == CAPITAL_SIGMA && afterCased && !isCasedNext(word, at)) {
        lower.append(FINAL_SIGMA);
      } else if (c == DOTTED_CAPITAL_I) {
        lower.append('i').append(DOT_ABOVE);
      } else {
        lower.appendCodePoint(Character.toLowerCase(c));
      }
      afterCased = isIgnored(c) ? afterCased : isCased(c);
    }
    // Some small letters compose with a mark where their capitals do not.
    return Unicode.nfc(lower);
  }

  /** The start of a term, and if it ends in a sigma its other form: the word may go on, or not. */
  static List<String> withEitherSigma(String start) {
    int last = Math.max(start.lastIndexOf(SIGMA), start.lastIndexOf(FINAL_SIGMA));
    if (last < 0 || isCasedNext(start, last + 1)) {
      return List.of(start);
    }
    StringBuilder other = new StringBuilder(start);
    other.setCharAt(last, start.charAt(last) == SIGMA ? FINAL_SIGMA : SIGMA);
    return List.of(start, other.toString());
  }

  private static boolean isCasedNext(String word, int from) {
    for (int at = from; at < word.length(); at = word.offsetByCodePoints(at, 1)) {
      if (!isIgnored(word.codePointAt(at))) {
        return isCased(word.codePointAt(at));
      }
    }
    return false;
  }

  private static boolean isCased(int c) {
    return Character.isLowerCase(c) || Character.isUpperCase(c) || Character.isTitleCase(c);
  }

  private static boolean isIgnored(int c) {
    return Unicode.isMark(c) || Character.getType(c) == Character.MODIFIER_LETTER;
  }
}
