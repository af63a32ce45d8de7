package org.dee4j.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.dee4j.Dee4j;
import org.dee4j.analysis.Analyzer;
import org.dee4j.analysis.kit.AnalyzerCheck;
import org.dee4j.index.Index;
import org.dee4j.model.Model;
import org.dee4j.model.Schema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CollationTest {
  private static final Analyzer WORDS = (text, tokens) -> List.of(text.split(" ")).forEach(tokens);

  private static Collation of(String tag) {
    return Collation.of(Locale.forLanguageTag(tag));
  }

  private static Index indexOf(Dee4j dee, String tag, List<String> texts) {
    Model model = dee.models().create(Schema.of("text:s"));
    texts.forEach(model::append);
    return dee.indexes().on(model, "text").analyzer(of(tag).ordering(WORDS)).open();
  }

  @ParameterizedTest
  @CsvSource({
    "en, a A ä b B e é z Z",
    "sv, a A b z Z ä",
    "de, Muffe Müller",
    "de-u-co-phonebk, Müller Muffe",
    "en-u-kn, file2 file10",
    "zh, 北 东 上",
    "zh-TW, 上 北 東"
  })
  void ordersTextsAndTheTermsOfAnIndex(String tag, String inOrder) {
    List<String> words = List.of(inOrder.split(" "));
    assertThat(words.stream().sorted().sorted(of(tag))).containsExactlyElementsOf(words);
    try (Dee4j dee = Dee4j.open()) {
      List<String> terms = new ArrayList<>();
      indexOf(dee, tag, words).forEachTerm("", (term, rows) -> terms.add(term));
      assertThat(terms).isEqualTo(words);
    }
  }

  @Test
  void anExactLookupFindsWhatComparesEqualAndPrefixesStayLiteral() {
    try (Dee4j dee = Dee4j.open()) {
      Index index = indexOf(dee, "fr-u-ks-level1", List.of("côte", "Coté", "cotes"));
      assertThat(index.lookup("cote").size()).isEqualTo(2);
      assertThat(index.search("cô").size()).isEqualTo(1);
    }
  }

  @Test
  void aLanguageThatIcuLacksIsNotOrderedByTheDefaultLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("sv"));
    try {
      assertThat(of("tlh").compare("ä", "z")).isNegative();
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void keepsTheRulesOfTheKit() {
    AnalyzerCheck.of(of("sv").ordering(WORDS)).random(1, 300).asYouType().verify();
  }

  @Test
  void namesABadOption() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> of("en-u-ks-level9"))
        .withMessageContaining("en-u-ks-level9");
  }
}
