package org.dee4j.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dee4j.language.Typing.ANALYZERS;

import java.util.Set;
import org.dee4j.analysis.Analyzer;
import org.dee4j.analysis.kit.AnalyzerCheck;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EveryAnalyzerTest {
  /** The other stemming analyzers share all but their stemmer with these, so get fewer texts. */
  private static final Set<String> MOST_TRIED = Set.of("cjk", "french", "german");

  static Set<String> names() {
    return ANALYZERS.keySet();
  }

  @ParameterizedTest
  @MethodSource("names")
  void keepsTheRulesOfTheKit(String name) {
    AnalyzerCheck.of(ANALYZERS.get(name))
        .random(name.hashCode(), MOST_TRIED.contains(name) ? 300 : 40)
        .asYouType()
        .inNormalForms()
        .verify();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ascii", "cjk", "english", "french", "german", "greek", "turkish"})
  void everyStartOfAHardWordFindsIt(String name) {
    Typing.HARD_WORDS.forEach(word -> Typing.assertEveryStartFinds(ANALYZERS.get(name), word));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/word-forms.csv")
  void oneFormOfAWordFindsAnother(String name, String word, String otherForm) {
    Analyzer analyzer = ANALYZERS.get(name);
    assertThat(AnalyzerCheck.finds(analyzer, word, otherForm))
        .as("%s and %s", analyzer.terms(word), analyzer.terms(otherForm))
        .isTrue();
    assertThat(AnalyzerCheck.finds(analyzer, otherForm, word)).isTrue();
    assertThat(AnalyzerCheck.finds(ANALYZERS.get("cjk"), word, otherForm)).isFalse();
    assertThat(AnalyzerCheck.finds(analyzer, word, "unrelated words")).isFalse();
    Typing.assertEveryStartFinds(analyzer, word + " " + otherForm);
  }

  @ParameterizedTest
  @ValueSource(strings = {"english", "cjk", "ascii"})
  void aHeapOfMarksIsCutShortAndPunctuationIsNoQuery(String name) {
    Analyzer analyzer = ANALYZERS.get(name);
    assertThat(analyzer.terms("a" + "\u0301\u00ad\u0316".repeat(200_000) + "b"))
        .containsExactly("ab");
    assertThat(analyzer.query(" '… - ").groups()).isEmpty();
  }
}
