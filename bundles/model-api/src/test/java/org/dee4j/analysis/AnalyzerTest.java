package org.dee4j.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.dee4j.analysis.Query.Alternative;
import org.junit.jupiter.api.Test;

class AnalyzerTest {
  private final Analyzer commas = (text, tokens) -> List.of(text.split(",")).forEach(tokens);

  @Test
  void termsAreCopiesInOrderWithRepeats() {
    Analyzer reusing =
        (text, tokens) -> {
          StringBuilder token = new StringBuilder("?");
          text.chars().forEach(c -> tokens.accept(token.replace(0, 1, Character.toString(c))));
        };
    assertThat(reusing.terms("bab")).containsExactly("b", "a", "b");
  }

  @Test
  void filtersRunInTheOrderInWhichTheyWereAdded() {
    TermFilter plural = TermFilter.mapping(term -> term + "s");
    TermFilter brief = TermFilter.keeping(term -> term.length() < 3);
    assertThat(commas.filteredBy(plural).filteredBy(brief).terms("a,ox")).containsExactly("as");
    assertThat(commas.filteredBy(brief).filteredBy(plural).terms("a,ox"))
        .containsExactly("as", "oxs");
  }

  @Test
  void aFilterSeesATextWithoutTermsAndMayEditTheList() {
    Analyzer silent = (text, tokens) -> {};
    TermFilter adding =
        terms -> {
          terms.add("n" + terms.size());
          return terms;
        };
    assertThat(silent.filteredBy(TermFilter.keeping(term -> true)).filteredBy(adding).terms(""))
        .containsExactly("n0");
  }

  @Test
  void tokenizeSkipsTheFilters() {
    List<String> tokens = new ArrayList<>();
    commas.filteredBy(terms -> List.of()).tokenize("a,b", token -> tokens.add(token.toString()));
    assertThat(tokens).containsExactly("a", "b");
  }

  @Test
  void aQueryHasEachFilteredTermAsAPrefix() {
    Analyzer lower = commas.filteredBy(TermFilter.mapping(term -> term.toLowerCase(Locale.ROOT)));
    assertThat(lower.query("A,,B").groups())
        .containsExactly(List.of(Alternative.prefix("a")), List.of(Alternative.prefix("b")));
    assertThat(lower.query("").groups()).isEmpty();
  }

  @Test
  void comparesByCodePoint() {
    assertThat(commas.compare("Ａ", "😀")).isNegative();
    assertThat(commas.compare("ab", "a")).isPositive();
    assertThat(commas.compare("", "")).isZero();
  }

  @Test
  void comparesCollationKeysThroughFiltersToo() {
    Analyzer caseless =
        new Analyzer() {
          @Override
          public void tokenize(String text, Consumer<CharSequence> tokens) {
            tokens.accept(text);
          }

          @Override
          public String collationKey(String term) {
            return term.toLowerCase(Locale.ROOT);
          }
        }.filteredBy(terms -> terms);
    assertThat(caseless.compare("a", "A")).isZero();
    assertThat(caseless.compare("a", "B")).isNegative();
  }
}
