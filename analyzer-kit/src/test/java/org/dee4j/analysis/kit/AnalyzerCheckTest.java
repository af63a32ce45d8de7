package org.dee4j.analysis.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.assertj.core.api.AbstractThrowableAssert;
import org.dee4j.analysis.Analyzer;
import org.dee4j.analysis.Query;
import org.dee4j.analysis.Query.Alternative;
import org.dee4j.analysis.TermFilter;
import org.junit.jupiter.api.Test;

class AnalyzerCheckTest {
  private static final Analyzer WORDS = (text, tokens) -> List.of(text.split(" ")).forEach(tokens);

  private static AbstractThrowableAssert<?, ?> assertBreaks(String rule, AnalyzerCheck check) {
    return assertThatThrownBy(check::verify)
        .isInstanceOf(AssertionError.class)
        .hasMessageStartingWith("broken rule: an analyzer " + rule + "\n");
  }

  private static Analyzer asking(Function<String, List<Alternative>> group) {
    return new Analyzer() {
      @Override
      public void tokenize(String text, Consumer<CharSequence> tokens) {
        tokens.accept(text);
      }

      @Override
      public Query query(String text) {
        return new Query(List.of(group.apply(text)));
      }
    };
  }

  @Test
  void passesASoundAnalyzerAfterTryingEveryText() {
    AtomicInteger ownTextSeen = new AtomicInteger();
    Analyzer decomposing =
        (text, tokens) -> {
          ownTextSeen.addAndGet(text.equals("my own") ? 1 : 0);
          WORDS.tokenize(Normalizer.normalize(text, Normalizer.Form.NFD), tokens);
        };
    AnalyzerCheck.of(decomposing).texts("my own").asYouType().inNormalForms().verify();
    assertThat(ownTextSeen).hasPositiveValue();
  }

  @Test
  void catchesAThrowAndShrinksTheTextToItsCause() {
    Analyzer latin1 =
        (text, tokens) -> text.chars().forEach(c -> tokens.accept("" + (new int[256])[c]));
    assertBreaks("takes any text", AnalyzerCheck.of(latin1).texts("a € b"))
        .hasMessageContaining("text: \"\\u20ac\"\n")
        .hasCauseInstanceOf(ArrayIndexOutOfBoundsException.class);
  }

  @Test
  void catchesNullTokensAndKeys() {
    assertBreaks("takes any text", AnalyzerCheck.of((text, tokens) -> tokens.accept(null)));
    Analyzer keyless =
        new Analyzer() {
          @Override
          public void tokenize(String text, Consumer<CharSequence> tokens) {
            tokens.accept(text);
          }

          @Override
          public String collationKey(String term) {
            return null;
          }
        };
    assertBreaks("takes any text", AnalyzerCheck.of(keyless))
        .hasMessageContaining("the collation key is null");
  }

  @Test
  void catchesStateThatOutlivesACall() {
    AtomicInteger calls = new AtomicInteger();
    assertBreaks(
        "gives the same answers each time",
        AnalyzerCheck.of((text, tokens) -> tokens.accept(text + calls.incrementAndGet())));
  }

  @Test
  void catchesABufferThatCallsShare() {
    StringBuilder shared = new StringBuilder();
    assertBreaks(
        "can be called from its own consumer",
        AnalyzerCheck.of(
            (text, tokens) -> tokens.accept(shared.replace(0, shared.length(), text))));
  }

  @Test
  void catchesWhatWorksOnOneThreadOnly() {
    ThreadLocal<String> suffix = ThreadLocal.withInitial(() -> "?");
    suffix.set("");
    assertBreaks(
            "can be called from several threads at once",
            AnalyzerCheck.of((text, tokens) -> tokens.accept(text + suffix.get())))
        .hasMessageContaining("beside other threads, the terms are");
  }

  @Test
  void catchesARaceThatEndsBeforeAnyTokenIsPassedOn() {
    StringBuilder shared = new StringBuilder();
    Analyzer racy =
        (text, tokens) -> {
          shared.setLength(0);
          shared.append(text);
          if (Thread.currentThread().isDaemon()) {
            Thread.yield();
          }
          tokens.accept(shared.toString());
        };
    assertBreaks("can be called from several threads at once", AnalyzerCheck.of(racy));
  }

  @Test
  void catchesTheDefaultLocaleAndPutsItBack() {
    Locale before = Locale.getDefault();
    assertBreaks(
            "ignores the default locale",
            AnalyzerCheck.of((text, tokens) -> tokens.accept(text.toLowerCase())).texts("LIST"))
        .hasMessageEndingWith("text: \"I\"\n  in tr_TR, the terms are [\"\\u0131\"], not [\"i\"]");
    assertThat(Locale.getDefault()).isEqualTo(before);
  }

  @Test
  void catchesAQueryThatIsSpelledUnlikeTheTerms() {
    Analyzer shouting = asking(text -> List.of(Alternative.prefix(text.replace('a', 'A'))));
    assertBreaks("finds a text by that text", AnalyzerCheck.of(shouting).texts("cat"))
        .hasMessageEndingWith("\"a\" asks for [(\"A\"*)], but the terms are [\"a\"]");
  }

  @Test
  void catchesAQueryThatNeedsPrefixesForAWholeWord() {
    Analyzer vague = asking(text -> List.of(Alternative.prefix(""), Alternative.prefix(text)));
    assertBreaks("finds a text by that text in a hash index", AnalyzerCheck.of(vague));
  }

  @Test
  void catchesAStemmerThatLosesUnfinishedWordsOnlyIfAsked() {
    Analyzer stemmer = WORDS.filteredBy(TermFilter.mapping(w -> w.replaceFirst("ning$", "")));
    AnalyzerCheck check = AnalyzerCheck.of(stemmer).texts("running");
    check.verify();
    assertBreaks("finds a text by each leading part of it", check.asYouType());
    assertThat(AnalyzerCheck.finds(stemmer, "ru", "running")).isTrue();
    assertThat(AnalyzerCheck.finds(stemmer, "runni", "running")).isFalse();
  }

  @Test
  void catchesAnAnalyzerThatDoesNotNormalizeOnlyIfAsked() {
    AnalyzerCheck check = AnalyzerCheck.of(WORDS).texts("café");
    check.verify();
    assertBreaks("gives the same terms in each normal form", check.inNormalForms())
        .hasMessageContaining("in NFD, the terms are [\"e\\u0301\"], not [\"\\u00e9\"]");
  }

  @Test
  void randomTextsFollowTheirSeed() {
    assertThat(AnalyzerCheck.randomTexts(7, 50))
        .hasSize(50)
        .isEqualTo(AnalyzerCheck.randomTexts(7, 50))
        .isNotEqualTo(AnalyzerCheck.randomTexts(8, 50));
    assertThatIllegalArgumentException().isThrownBy(() -> AnalyzerCheck.of(WORDS).random(1, -1));
  }
}
