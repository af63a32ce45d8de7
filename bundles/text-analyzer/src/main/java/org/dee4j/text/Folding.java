package org.dee4j.text;

import java.util.HashMap;
import java.util.Map;

/** Spells a word without case, and without the accents of Latin, Greek and Cyrillic letters. */
final class Folding {
  /** The one mark that has a case: its capital is a whole iota. */
  private static final int IOTA_SUBSCRIPT = 0x345;

  /** Small Latin letters that no normal form takes apart, after their spelling in ASCII. */
  private static final Map<Integer, String> IN_ASCII =
      byLetter(
          """
          a=ⱥ ae=æ b=ƀƃɓꞗ c=ƈȼɕꞓꞔ d=đƌȡɖɗꟈð db=ȸ e=ɇɛ f=ƒꞙ g=ǥɠꞡ h=ħɦⱨ hv=ƕ i=ɨ j=ȷɉɟʄʝ
          k=ƙⱪꝁꝃꝅꞣĸ l=łƚȴɫɬɭⱡꝉ m=ɱ n=ƞȵɲɳꞑꞥŋ o=øɵꝋꝍɔ oe=œ ou=ȣ p=ƥᵽꝑꝓꝕ q=ɋʠꝗꝙ qp=ȹ r=ɍɼɽɾꞧ
          s=ȿʂꞩꟊ ss=ß t=ŧƫƭȶʈⱦ th=þ u=ʉꞹ v=ʋꝟ w=ⱳ y=ƴɏỿ z=ƶȥɀʐʑᶎⱬ
          """);

  private Folding() {}

  static String of(String word) {
    String apart = Unicode.nfd(word);
    StringBuilder folded = new StringBuilder(apart.length());
    int base = 0;
    for (int at = 0; at < apart.length(); ) {
      int c = apart.codePointAt(at);
      at += Character.charCount(c);
      if (!Unicode.isMark(c) || c == IOTA_SUBSCRIPT) {
        // By way of the capital, so that small letters which share one become the same.
        base = Character.toLowerCase(Character.toUpperCase(c));
        String ascii = IN_ASCII.get(base);
        if (ascii == null) {
          folded.appendCodePoint(base);
        } else {
          folded.append(ascii);
        }
      } else if (!Unicode.takesAccents(base)) {
        folded.appendCodePoint(c);
      }
    }
    return Unicode.nfc(folded);
  }

  private static Map<Integer, String> byLetter(String table) {
    Map<Integer, String> spellings = new HashMap<>();
    for (String group : table.strip().split("\\s+", -1)) {
      int equals = group.indexOf('=');
      String ascii = group.substring(0, equals);
      group.substring(equals + 1).codePoints().forEach(letter -> spellings.put(letter, ascii));
    }
    return Map.copyOf(spellings);
  }
}
