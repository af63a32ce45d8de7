package org.dee4j.text;

import java.text.Normalizer;
import java.text.Normalizer.Form;

/** The normal forms and classes of characters that the analyzers go by. */
final class Unicode {
  /** No character below the no-break space changes in any normal form. */
  private static final char FIRST_UNSTABLE = 0xa0;

  private Unicode() {}

  /** The NFKC form: the same string if it is in that form. */
  static String nfkc(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= FIRST_UNSTABLE) {
        String normal = Normalizer.normalize(text, Form.NFKC);
        return normal.equals(text) ? text : normal;
      }
    }
    return text;
  }

  static String nfc(CharSequence text) {
    return Normalizer.normalize(text, Form.NFC);
  }

  static String nfd(CharSequence text) {
    return Normalizer.normalize(text, Form.NFD);
  }

  /** Whether the general category is L or N. */
  static boolean isLetterOrNumber(int c) {
    int type = Character.getType(c);
    return Character.isLetterOrDigit(c)
        || type == Character.LETTER_NUMBER
        || type == Character.OTHER_NUMBER;
  }

  static boolean isMark(int c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK;
  }

  /** Whether the marks on this letter are accents. In other scripts they are vowels or tones. */
  static boolean takesAccents(int letter) {
    return switch (Character.UnicodeScript.of(letter)) {
      case LATIN, GREEK, CYRILLIC -> true;
      default -> false;
    };
  }
}
