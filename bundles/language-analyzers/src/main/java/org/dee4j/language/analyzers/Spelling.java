package org.dee4j.language.analyzers;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UScript;
import com.ibm.icu.text.Normalizer2;
import java.util.Locale;
import org.apache.lucene.analysis.miscellaneous.ASCIIFoldingFilter;

/**
 * Spells a word without what people leave out when they type. It goes letter by letter, so the
 * start of a word is spelled as the start of the word's spelling.
 */
final class Spelling {
  private static final Normalizer2 CASE_FOLDED = Normalizer2.getNFKCCasefoldInstance();
  private static final Normalizer2 NFC = Normalizer2.getNFCInstance();
  private static final Normalizer2 NFD = Normalizer2.getNFDInstance();

  private static final String KANA_VOICING = "\u3099\u309a";

  /** The most that Lucene writes for one letter. */
  private static final int MAX_ASCII_LETTERS = 4;

  private Spelling() {}

  static String caseFolded(String word) {
    return isAscii(word) ? word.toLowerCase(Locale.ROOT) : CASE_FOLDED.normalize(word);
  }

  /** Case folded, without accents or vowel points, and with digits and Latin letters in ASCII. */
  static String plain(String word) {
    String folded = caseFolded(word);
    if (isAscii(folded)) {
      return folded;
    }
    StringBuilder plain = new StringBuilder(folded.length());
    int script = UScript.COMMON;
    for (int c : NFD.normalize(folded).codePoints().toArray()) {
      if (Words.isMark(c)) {
        if (!hasOptionalMarks(script) && !isAccent(c)) {
          plain.appendCodePoint(c);
        }
        continue;
      }
      script = UScript.getScript(c);
      if (UCharacter.isDigit(c)) {
        plain.append(UCharacter.digit(c));
      } else if (script == UScript.LATIN) {
        plain.append(inAscii(c));
      } else {
        plain.appendCodePoint(c);
      }
    }
    return NFC.normalize(plain);
  }

  static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }

  /** Whether a mark belongs to no one script. Those that voice kana do make other letters. */
  private static boolean isAccent(int mark) {
    return UScript.getScript(mark) == UScript.INHERITED && KANA_VOICING.indexOf(mark) < 0;
  }

  private static boolean hasOptionalMarks(int script) {
    return switch (script) {
      case UScript.LATIN,
          UScript.GREEK,
          UScript.CYRILLIC,
          UScript.ARABIC,
          UScript.HEBREW,
          UScript.COMMON ->
          true;
      default -> false;
    };
  }

  private static String inAscii(int letter) {
    char[] units = Character.toChars(letter);
    char[] ascii = new char[MAX_ASCII_LETTERS];
    int length = ASCIIFoldingFilter.foldToASCII(units, 0, ascii, 0, units.length);
    return new String(ascii, 0, length).toLowerCase(Locale.ROOT);
  }
}
