package org.dee4j.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.dee4j.analysis.Analyzer;
import org.dee4j.analysis.kit.AnalyzerCheck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TransliterationTest {
  @ParameterizedTest
  @CsvSource({
    "øöô ÆØÅ ß ẞ Œ ﬁ Ł þ ı İ, ooo AEOA ss SS OE fi L th i I",
    "Москва Αθήνα ひらがな 한글 हिन्दी, Moskva Athena hiragana hangeul hindi",
    "Ĳ Đ ð e\u0301, IJ D d e",
    "مرحبا, mrhba",
    "ﷺ, sly allh ʿlyh wslm",
    "“½–, \" 1/2-",
    "£ ° ² ə, £ ° ² ə",
    "北京, bei jing",
    "© … ×, (C) ... *",
    "😀 € ᚠ, 😀 € ᚠ"
  })
  void foldsToAsciiAsLibdeeDoes(String text, String ascii) {
    assertThat(Transliteration.toAscii().transliterate(text)).isEqualTo(ascii);
  }

  @Test
  void takesCompoundIdsAndOutputOfAnyLength() {
    assertThat(Transliteration.byId("Greek-Latin; Upper").transliterate("αβ")).isEqualTo("AB");
    assertThat(Transliteration.byId("Any-Hex").transliterate("a".repeat(100))).hasSize(600);
  }

  @Test
  void filtersTermsAndQueriesByRules() {
    Analyzer words = (text, tokens) -> List.of(text.split(" ")).forEach(tokens);
    Analyzer sounds = words.filteredBy(Transliteration.byRules("ph > f; h > ;"));
    assertThat(sounds.terms("photo h ohm")).containsExactly("foto", "om");
    assertThat(AnalyzerCheck.finds(sounds, "phot", "foto")).isTrue();
    AnalyzerCheck.of(sounds).random(1, 200).verify();
  }

  @Test
  void keepsWhatTheFilteredAnalyzerSeeks() {
    Analyzer kana =
        Typing.ANALYZERS.get("cjk").filteredBy(Transliteration.byId("Katakana-Hiragana"));
    Typing.assertEveryStartFinds(kana, "東京ガイド");
    assertThat(AnalyzerCheck.finds(kana, "がい", "東京ガイド")).isTrue();

    Analyzer french = Typing.ANALYZERS.get("french").filteredBy(Transliteration.byId("Upper"));
    assertThat(AnalyzerCheck.finds(french, "l'av", "un avion")).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " ", "Klingon-Latin", "Lower; [", "a/b/c-"})
  void namesAnUnknownId(String id) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Transliteration.byId(id))
        .withMessageStartingWith("ICU has no transform \"" + id + "\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a b", "[a > b;", "$missing > b;", "::Klingon;"})
  void refusesMalformedRules(String rules) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Transliteration.byRules(rules))
        .withMessageStartingWith("these are not ICU transform rules: ");
  }
}
