package org.dee4j.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dee4j.analysis.kit.AnalyzerCheck.randomTexts;

import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.dee4j.analysis.Analyzer;
import org.dee4j.analysis.kit.AnalyzerCheck;
import org.dee4j.spi.DeeName;
import org.junit.jupiter.api.Test;

/** What holds for every analyzer. */
abstract class AnalyzerContract {
  final Analyzer analyzer;
  private final Map<String, List<String>> examples;

  /** Finds the analyzer as a program without OSGi would, and takes texts with their terms. */
  AnalyzerContract(String name, Map<String, List<String>> examples) {
    this.examples = examples;
    this.analyzer =
        ServiceLoader.load(Analyzer.class).stream()
            .filter(provider -> provider.type().getAnnotation(DeeName.class).value().equals(name))
            .findFirst()
            .orElseThrow()
            .get();
  }

  boolean finds(String typed, String text) {
    return AnalyzerCheck.finds(analyzer, typed, text);
  }

  @Test
  void givesExactlyTheseTerms() {
    examples.forEach((text, terms) -> assertThat(analyzer.terms(text)).as(text).isEqualTo(terms));
  }

  @Test
  void keepsTheRulesOfEveryAnalyzer() {
    AnalyzerCheck.of(analyzer)
        .texts(examples.keySet().toArray(String[]::new))
        .random(1, 2000)
        .verify();
  }

  @Test
  void leavesItsOwnTermsAsTheyAre() {
    for (String text : randomTexts(3, 10_000)) {
      for (String term : analyzer.terms(text)) {
        assertThat(analyzer.terms(term)).as(text).containsExactly(term);
      }
    }
  }

  @Test
  void anEmptyQueryHasNoGroups() {
    assertThat(analyzer.query("").groups()).isEmpty();
  }
}
