package org.dee4j.text;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * Gives the {@link Words} of a text in some spelling, quickly. Most characters become one character
 * whatever is around them, so a table maps them into a reused buffer. Only a word that holds
 * another kind is normalized.
 */
final class WordScanner {
  /** Takes in the alphabets and general punctuation. */
  private static final int TABLE_SIZE = 0x2070;

  private static final char NOT_YET_KNOWN = 0;
  private static final char SEPARATOR = 1;
  private static final char NEEDS_CONTEXT = 2;

  private final UnaryOperator<String> spelling;

  /** Filled on demand. Threads may race, as they write the same values. */
  private final char[] table = new char[TABLE_SIZE];

  /** Takes what turns a word, in NFKC, into its term. */
  WordScanner(UnaryOperator<String> spelling) {
    this.spelling = spelling;
  }

  void scan(String text, Consumer<CharSequence> tokens) {
    StringBuilder token = new StringBuilder();
    int at = 0;
    while (at < text.length()) {
      char mapped = map(text.charAt(at));
      if (mapped > NEEDS_CONTEXT) {
        token.append(mapped);
        at++;
      } else if (mapped == SEPARATOR) {
        flush(token, tokens);
        at++;
      } else {
        at = scanSlowly(text, at - token.length(), tokens);
        token.setLength(0);
      }
    }
    flush(token, tokens);
  }

  /** Scans from the start of a word to the next separator, and returns where that is. */
  private int scanSlowly(String text, int start, Consumer<CharSequence> tokens) {
    int end = start;
    while (end < text.length() && map(text.charAt(end)) != SEPARATOR) {
      end++;
    }
    Words.split(text.substring(start, end), word -> tokens.accept(spelling.apply(word)));
    return end;
  }

  private static void flush(StringBuilder token, Consumer<CharSequence> tokens) {
    if (token.length() > 0) {
      tokens.accept(token);
      token.setLength(0);
    }
  }

  private char map(char c) {
    if (c >= TABLE_SIZE) {
      return NEEDS_CONTEXT;
    }
    char mapped = table[c];
    if (mapped == NOT_YET_KNOWN) {
      mapped = workOut(c);
      table[c] = mapped;
    }
    return mapped;
  }

  private char workOut(char c) {
    String normal = Unicode.nfkc(String.valueOf(c));
    if (normal.length() > 1 || dependsOnNeighbours(normal.charAt(0))) {
      return NEEDS_CONTEXT;
    }
    if (!Unicode.isLetterOrNumber(normal.charAt(0))) {
      return SEPARATOR;
    }
    String term = spelling.apply(normal);
    return term.length() == 1 ? term.charAt(0) : NEEDS_CONTEXT;
  }

  private static boolean dependsOnNeighbours(char c) {
    return Unicode.isMark(c)
        || c == LowerCase.CAPITAL_SIGMA
        || c == Words.FRACTION_SLASH
        || Character.UnicodeBlock.HANGUL_JAMO.equals(Character.UnicodeBlock.of(c));
  }
}
