package org.dee4j.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.text.Normalizer.Form;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TextAnalyzerTest extends WordAnalyzerContract {
  private static final Pattern BARE_LETTER_LAST =
      Pattern.compile("[\\p{IsLatin}\\p{IsGreek}\\p{IsCyrillic}]$");

  TextAnalyzerTest() {
    super(
        "text",
        LowerCase::of,
        """
        café cafe\u0301|café café
        e\u0301tude|étude
        Straße STRASSE ẞ|straße strasse ß
        İstanbul|i\u0307stanbul
        İ I|i\u0307 i
        ΟΔΟΣ ΣΑΣ Σ 1Σ|οδος σας σ 1σ
        ΟΔΟ\u0301Σ ΑΣ\u0301Α ΑΣ1|οδός ασ\u0301α ας1
        ﬁne ﬃ Ĳ Œ Æ ǅ|fine ffi ij œ æ dž
        J\u030c|ǰ
        """);
  }

  @Override
  boolean lacksAnAccent(String typed, String word) {
    String start = Normalizer.normalize(typed, Form.NFKD);
    String rest = Normalizer.normalize(word, Form.NFKD).substring(start.length());
    return BARE_LETTER_LAST.matcher(start).find() && rest.matches("\\p{M}.*");
  }

  @Test
  void tellsAccentsApart() {
    assertThat(finds("cafe", "café")).isFalse();
    assertThat(finds("café", "cafe")).isFalse();
    assertThat(finds("viê", "viết")).isTrue();
  }

  @Test
  void aSigmaThatIsTypedLastMayEndTheWordOrNot() {
    for (String typed : List.of("ΟΔΟΣ", "οδοσ", "οδος")) {
      assertThat(finds(typed, "ΟΔΟΣΤΡΩΜΑ")).as(typed).isTrue();
      assertThat(finds(typed, "ΟΔΟΣ")).as(typed).isTrue();
    }
  }

  @Test
  void lowersEachLetterAsUnicodeDoes() {
    assertThat(
            IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
                .filter(Character::isLetter)
                .mapToObj(c -> Normalizer.normalize(Character.toString(c), Form.NFKC))
                .filter(word -> word.codePoints().allMatch(Character::isLetter))
                .filter(word -> !analyzer.terms(word).contains(word.toLowerCase(Locale.ROOT))))
        .isEmpty();
  }
}
