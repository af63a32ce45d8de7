package org.dee4j.files;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells a file's encoding from a sample of its bytes. */
final class Encodings {
  private static final char REPLACEMENT = 0xFFFD;
  private static final Pattern WORD = Pattern.compile("[A-Za-z\\P{ASCII}]++");
  private static final Pattern ODD_CASE = Pattern.compile("\\p{Ll}\\p{Lu}");
  private static final String PUNCTUATION = "‘’‚“”„«»–—…€£°\u00a0";
  private static final String IDEOGRAPHIC_WORD = "[\\p{IsHan}\\u3000-\\u30ff\\uff01-\\uff5e]{2,}+";

  /** On a tie the earlier wins, so the most widely used comes first. */
  private static final List<CodePage> CODE_PAGES =
      List.of(
          CodePage.latin("windows-1252", "àáâãäåæçèéêëìíîïñòóôõöøùúûüßœ"),
          CodePage.latin("windows-1250", "áäăâąćčçďéęěíîłľńňóôöőřśšşťţúůüűýźżž"),
          CodePage.latin("windows-1254", "çğıİöşüâ"),
          CodePage.latin("windows-1257", "āąčēėęģīįķļņšūųžõäöü"),
          CodePage.alphabet("windows-1251", "Cyrillic", "оеаинтсрвлкмі"),
          CodePage.alphabet("windows-1253", "Greek", "αοειτνσςρηάέίόή"),
          CodePage.alphabet("windows-1255", "Hebrew", "יוהאלמרבתשם"),
          CodePage.alphabet("windows-1256", "Arabic", "اليمونرتبةد"),
          CodePage.korean(),
          CodePage.wide("GBK", IDEOGRAPHIC_WORD, 0xB0, 0xD7, 0xA1),
          CodePage.wide("windows-31j", IDEOGRAPHIC_WORD, 0x81, 0x98, 0x40),
          CodePage.wide("x-windows-950", IDEOGRAPHIC_WORD, 0xA4, 0xC6, 0x40));

  /** How much a character of a well-formed word speaks for a code page, for each of its bytes. */
  private interface Weight {
    int of(String character, byte[] encoded);
  }

  /** A Windows code page, and what a word looks like in the languages that use it. */
  private record CodePage(String name, Pattern word, Weight weight) {
    static CodePage latin(String name, String letters) {
      Pattern usual = Pattern.compile("(?iu)[" + letters + PUNCTUATION + "]");
      return new CodePage(
          name,
          Pattern.compile("(?=.*[A-Za-z]|.$)(?!.*\\P{ASCII}{4}).*"),
          (character, encoded) -> usual.matcher(character).matches() ? 4 : 0);
    }

    static CodePage alphabet(String name, String script, String frequent) {
      Pattern usual = Pattern.compile("(?iu)[" + frequent + "]");
      return new CodePage(
          name,
          Pattern.compile("[\\p{Is" + script + "}" + PUNCTUATION + "]{2,}+"),
          (character, encoded) -> usual.matcher(character).matches() ? 5 : 1);
    }

    /** Its syllables have the bytes of common Chinese characters, but few of them are in use. */
    static CodePage korean() {
      Pattern usual =
          Pattern.compile(
              "[\\u1100\\u1102\\u1103\\u1105-\\u1107\\u1109\\u110b\\u110c\\u110e-\\u1112]"
                  + "[\\u1161\\u1162\\u1165-\\u1167\\u1169\\u116a\\u116e\\u116f\\u1173-\\u1175]"
                  + "[\\u11a8\\u11ab\\u11af\\u11b7\\u11b8\\u11bc]?");
      return new CodePage(
          "x-windows-949",
          Pattern.compile("[A-Za-z]*+\\p{IsHangul}++"),
          (character, encoded) -> {
            String letters = Normalizer.normalize(character, Normalizer.Form.NFD);
            return usual.matcher(letters).matches() ? 4 : 0;
          });
    }

    /** These code pages keep their everyday characters in one range of lead bytes. */
    static CodePage wide(String name, String word, int firstLead, int lastLead, int firstTrail) {
      return new CodePage(
          name,
          Pattern.compile("[A-Za-z]*+" + word + "[A-Za-z]*+"),
          (character, encoded) -> {
            int lead = encoded[0] & 0xFF;
            int trail = encoded[encoded.length - 1] & 0xFF;
            return lead >= firstLead && lead <= lastLead && trail >= firstTrail ? 3 : 0;
          });
    }

    long score(byte[] sample) {
      Charset charset = Charset.forName(name);
      String text = new String(sample, charset);
      // The sample may end in the middle of a character.
      int unmapped = text.indexOf(REPLACEMENT);
      if (unmapped >= 0 && unmapped < text.length() - 1) {
        return -1;
      }
      long score = 0;
      for (Matcher words = WORD.matcher(text); words.find(); ) {
        String found = words.group();
        if (word.matcher(found).matches() && !ODD_CASE.matcher(found).find()) {
          for (int i = 0; i < found.length(); i++) {
            char c = found.charAt(i);
            if (c >= 0x80) {
              byte[] encoded = String.valueOf(c).getBytes(charset);
              score += (long) encoded.length * weight.of(String.valueOf(c), encoded);
            }
          }
        }
      }
      return score;
    }
  }

  private Encodings() {}

  /** The encoding that a byte-order mark declares. */
  static Optional<Charset> marked(byte[] start) {
    String hex = HexFormat.of().formatHex(start, 0, Math.min(4, start.length));
    if (hex.equals("fffe0000") || hex.equals("0000feff")) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (hex.startsWith("fffe") || hex.startsWith("feff")) {
      return Optional.of(Charset.forName("UTF-16"));
    }
    return hex.startsWith("efbbbf") ? Optional.of(UTF_8) : Optional.empty();
  }

  /** UTF-16 without a mark: its delimiters, digits and line ends have a zero on the same side. */
  static Optional<Charset> unmarkedUtf16(byte[] start) {
    int little = 0;
    int big = 0;
    int narrowLineEnds = 0;
    for (int i = 0; i + 1 < start.length; i += 2) {
      little += start[i] > 0 && start[i + 1] == 0 ? 1 : 0;
      big += start[i] == 0 && start[i + 1] > 0 ? 1 : 0;
      boolean lineEnd = start[i] == '\n' || start[i + 1] == '\n';
      narrowLineEnds += lineEnd && start[i] != 0 && start[i + 1] != 0 ? 1 : 0;
    }
    int most = Math.max(little, big);
    boolean wide = most > 1 + 2 * Math.min(little, big) + narrowLineEnds;
    return wide ? Optional.of(little > big ? UTF_16LE : UTF_16BE) : Optional.empty();
  }

  /** The code page in which these bytes read most like words; none for UTF-8 with stray bytes. */
  static Optional<Charset> codePage(byte[] sample) {
    String utf8 = new String(sample, UTF_8);
    long malformed = utf8.chars().filter(c -> c == REPLACEMENT).count();
    if (utf8.chars().filter(c -> c >= 0x80).count() >= 2 * malformed) {
      return Optional.empty();
    }
    Optional<Charset> best = Optional.empty();
    long bestScore = -1;
    for (CodePage page : CODE_PAGES) {
      long score = Charset.isSupported(page.name()) ? page.score(sample) : -1;
      if (score > bestScore) {
        bestScore = score;
        best = Optional.of(Charset.forName(page.name()));
      }
    }
    return best;
  }
}
