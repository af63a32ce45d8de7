package org.dee4j.text;

import java.util.function.Consumer;

/** Defines what a word is: after NFKC, a letter or number and any more of those or of marks. */
final class Words {
  /** Between digits it joins them, so that ½ is one word in every normal form. */
  static final char FRACTION_SLASH = '⁄';

  /** NFKC would spell these as letters, and so change the word that they follow. */
  private static final String TRADE_SIGNS = "™℠";

  /** Letters by category, but marks after NFKC. */
  private static final String HALFWIDTH_MARKS = "ﾞﾟ";

  /** Sorting a run of marks takes quadratic time, and no script needs nearly so many. */
  private static final int MAX_MARKS = 64;

  private Words() {}

  /** Passes on each word, in NFKC and with its case. */
  static void split(String text, Consumer<String> words) {
    String normal = Unicode.nfkc(readyToNormalize(text));
    int at = 0;
    while (at < normal.length()) {
      int start = at;
      at = normal.offsetByCodePoints(at, 1);
      if (Unicode.isLetterOrNumber(normal.codePointAt(start))) {
        while (at < normal.length() && continuesWord(normal, at)) {
          at = normal.offsetByCodePoints(at, 1);
        }
        words.accept(normal.substring(start, at));
      }
    }
  }

  private static boolean continuesWord(String text, int at) {
    int c = text.codePointAt(at);
    if (c == FRACTION_SLASH) {
      return at + 1 < text.length()
          && Character.isDigit(text.codePointBefore(at))
          && Character.isDigit(text.codePointAt(at + 1));
    }
    return Unicode.isLetterOrNumber(c) || Unicode.isMark(c);
  }

  private static String readyToNormalize(String text) {
    StringBuilder ready = new StringBuilder(text.length());
    int marks = 0;
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      at += Character.charCount(c);
      marks = Unicode.isMark(c) || HALFWIDTH_MARKS.indexOf(c) >= 0 ? marks + 1 : 0;
      if (marks <= MAX_MARKS) {
        ready.appendCodePoint(TRADE_SIGNS.indexOf(c) >= 0 ? ' ' : c);
      }
    }
    return ready.toString();
  }
}
