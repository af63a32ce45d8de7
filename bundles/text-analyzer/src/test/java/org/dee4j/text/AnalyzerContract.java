package org.dee4j.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.dee4j.analysis.Analyzer;
import org.dee4j.analysis.Query;
import org.dee4j.spi.DeeName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for every analyzer. */
abstract class AnalyzerContract {
  private static final int THREADS = 4;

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

  static List<String> randomTexts(long seed, int count) {
    Random random = new Random(seed);
    return Stream.generate(() -> RandomText.next(random)).limit(count).toList();
  }

  /** Whether a tree index would find the text. */
  boolean finds(String typed, String text) {
    List<String> terms = analyzer.terms(text);
    return analyzer.query(typed).groups().stream()
        .allMatch(group -> group.stream().anyMatch(wanted -> matches(wanted, terms)));
  }

  private static boolean matches(Query.Alternative wanted, List<String> terms) {
    return wanted.isPrefix()
        ? terms.stream().anyMatch(term -> term.startsWith(wanted.text()))
        : terms.contains(wanted.text());
  }

  @ParameterizedTest
  @ValueSource(strings = {"und", "en-US", "tr-TR", "az", "lt", "el", "ja-JP"})
  void givesExactlyTheseTermsInAnyDefaultLocale(String tag) {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      examples.forEach((text, terms) -> assertThat(analyzer.terms(text)).as(text).isEqualTo(terms));
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void givesTheSameTermsOnSeveralThreads() throws Exception {
    List<String> texts = randomTexts(1, 5000);
    Callable<List<List<String>>> task = () -> texts.stream().map(analyzer::terms).toList();
    ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    try {
      for (Future<List<List<String>>> terms :
          threads.invokeAll(Stream.generate(() -> task).limit(THREADS).toList())) {
        assertThat(terms.get()).isEqualTo(task.call());
      }
    } finally {
      threads.shutdown();
    }
  }

  @Test
  void mayBeCalledFromItsOwnConsumer() {
    for (String text : randomTexts(2, 200)) {
      List<String> tokens = new ArrayList<>();
      analyzer.tokenize(
          text,
          token -> {
            analyzer.terms("another text");
            tokens.add(token.toString());
          });
      assertThat(tokens).isEqualTo(analyzer.terms(text));
    }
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
  void findsATextByItself() {
    for (String text : randomTexts(4, 2000)) {
      assertThat(finds(text, text)).as(text).isTrue();
    }
  }

  @Test
  void anEmptyQueryHasNoGroups() {
    assertThat(analyzer.query("").groups()).isEmpty();
  }
}
