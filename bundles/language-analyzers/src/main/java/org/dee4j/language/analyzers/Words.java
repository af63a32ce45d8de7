package org.dee4j.language.analyzers;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UCharacterCategory;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.text.Normalizer2;
import java.util.ArrayList;
import java.util.List;

/**
 * Splits text into words, in NFKC and with their case. A word is one or more parts with a joiner,
 * such as an apostrophe, between them; a part is a run of letters, numbers and their marks.
 */
final class Words {
  /** Apostrophes, the middle dot of Catalan, and the half space of Persian. */
  private static final String JOINERS = "'’ʼ·\u200c";

  /** NFKC would spell the signs as letters, and the zero-width space is otherwise ignorable. */
  private static final String SEPARATORS = "™℠\u200b";

  private static final int ARABIC_STRETCH = 0x640;

  /** Sorting a run of marks takes quadratic time, and no script needs nearly so many. */
  private static final int MAX_MARKS = 64;

  private static final Normalizer2 NFKC = Normalizer2.getNFKCInstance();

  private Words() {}

  /** Each word, as its parts. */
  static List<List<String>> of(String text) {
    String normal = Spelling.isAscii(text) ? text : NFKC.normalize(visible(text));
    List<List<String>> words = new ArrayList<>();
    int lastEnd = 0;
    for (int at = 0; at < normal.length(); ) {
      int end = endOfPart(normal, at);
      if (end == at) {
        at = normal.offsetByCodePoints(at, 1);
        continue;
      }
      if (words.isEmpty() || at != lastEnd + 1 || !isJoiner(normal.charAt(lastEnd))) {
        words.add(new ArrayList<>(1));
      }
      words.get(words.size() - 1).add(normal.substring(at, end));
      lastEnd = end;
      at = end;
    }
    return words;
  }

  /** The parts of all words. */
  static List<String> parts(String text) {
    return of(text).stream().flatMap(List::stream).toList();
  }

  static boolean isMark(int c) {
    int type = UCharacter.getType(c);
    return type == UCharacterCategory.NON_SPACING_MARK
        || type == UCharacterCategory.COMBINING_SPACING_MARK
        || type == UCharacterCategory.ENCLOSING_MARK;
  }

  private static int endOfPart(String text, int start) {
    int at = start;
    while (at < text.length()) {
      int c = text.codePointAt(at);
      if (!isLetterOrNumber(c) && !(at > start && isMark(c))) {
        break;
      }
      at += Character.charCount(c);
    }
    return at;
  }

  private static boolean isLetterOrNumber(int c) {
    int type = UCharacter.getType(c);
    return (UCharacter.isLetterOrDigit(c) && (c < 0x80 || !isJoiner(c)))
        || type == UCharacterCategory.LETTER_NUMBER
        || type == UCharacterCategory.OTHER_NUMBER;
  }

  private static boolean isJoiner(int c) {
    return JOINERS.indexOf(c) >= 0;
  }

  /** Drops what nobody types, such as soft hyphens, so that it does not split a word. */
  private static StringBuilder visible(String text) {
    StringBuilder visible = new StringBuilder(text.length());
    int marks = 0;
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      at += Character.charCount(c);
      if (SEPARATORS.indexOf(c) >= 0) {
        c = ' ';
      }
      if (isJoiner(c) || !isIgnorable(c)) {
        marks = NFKC.hasBoundaryBefore(c) ? 0 : marks + 1;
        if (marks <= MAX_MARKS) {
          visible.appendCodePoint(c);
        }
      }
    }
    return visible;
  }

  private static boolean isIgnorable(int c) {
    return c == ARABIC_STRETCH
        || UCharacter.hasBinaryProperty(c, UProperty.DEFAULT_IGNORABLE_CODE_POINT);
  }
}
