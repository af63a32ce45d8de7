package org.dee4j.analysis.kit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.dee4j.analysis.Analyzer;

/**
 * Checks that an analyzer keeps the rules that an index relies on, on your texts and on seeded
 * random Unicode.
 *
 * <pre>{@code
 * AnalyzerCheck.of(new CodeAnalyzer()).texts("parseHttpDate").asYouType().verify();
 * }</pre>
 *
 * <p>Every analyzer must take any text without throwing; give the same answers each time, on
 * several threads at once, from inside its own consumer and in any default locale; and find each
 * text when that text is the query, in either kind of index.
 */
public final class AnalyzerCheck {
  private static final List<String> AWKWARD_TEXTS =
      List.of("", " ", "\0", "TITLE title İı", "ΟΔΟΣ", "don't", "\ud800", "x".repeat(300));

  private final Analyzer analyzer;
  private final List<String> ownTexts = new ArrayList<>();
  private final Set<Rule> rules =
      EnumSet.complementOf(EnumSet.of(Rule.AS_YOU_TYPE, Rule.NORMAL_FORMS));
  private long seed = 1;
  private int randomCount = 1000;

  private AnalyzerCheck(Analyzer analyzer) {
    this.analyzer = requireNonNull(analyzer, "analyzer");
  }

  public static AnalyzerCheck of(Analyzer analyzer) {
    return new AnalyzerCheck(analyzer);
  }

  /** Adds texts of the kind that the analyzer is for. They are checked first. */
  public AnalyzerCheck texts(String... texts) {
    ownTexts.addAll(List.of(texts));
    return this;
  }

  /** Chooses the random texts. The default is 1,000 from seed 1. */
  public AnalyzerCheck random(long seed, int count) {
    if (count < 0) {
      throw new IllegalArgumentException("the number of random texts is negative: " + count);
    }
    this.seed = seed;
    this.randomCount = count;
    return this;
  }

  /** Also demands that each leading part of a text finds it. A mark is typed with its letter. */
  public AnalyzerCheck asYouType() {
    rules.add(Rule.AS_YOU_TYPE);
    return this;
  }

  /** Also demands that a text gives the same terms composed and decomposed (NFC and NFD). */
  public AnalyzerCheck inNormalForms() {
    rules.add(Rule.NORMAL_FORMS);
    return this;
  }

  /**
   * Runs the checks. It changes the default locale for a moment, so run it beside no test that
   * depends on that.
   *
   * @throws AssertionError naming the broken rule, and as short a text as still breaks it
   */
  public void verify() {
    List<String> texts = new ArrayList<>(ownTexts);
    texts.addAll(AWKWARD_TEXTS);
    texts.addAll(randomTexts(seed, randomCount));
    for (Rule rule : rules) {
      texts.forEach(text -> rule.check(analyzer, text));
    }
    ThreadRace.run(analyzer, texts);
  }

  /** Whether a search of a {@code tree} index would find a row with this text. */
  public static boolean finds(Analyzer analyzer, String query, String text) {
    return Matching.byPrefixes(analyzer.query(query), analyzer.terms(text));
  }

  /** The random texts of a seed, for properties of your own. */
  public static List<String> randomTexts(long seed, int count) {
    Random random = new Random(seed);
    return Stream.generate(() -> RandomText.next(random)).limit(count).toList();
  }
}
