package org.dee4j.language.analyzers;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.dee4j.analysis.Analyzer;
import org.dee4j.analysis.Query;
import org.dee4j.analysis.Query.Alternative;

/**
 * Indexes each word both as it is spelled and by its stem. The spelling is what an unfinished word
 * finds, and the stem is what another form of the word finds. No stop word is dropped, as {@code
 * the} may be the start of {@code theatre}, or all that there is of a title.
 */
final class StemmingAnalyzer implements Analyzer {
  /** Nothing longer is a word of a language, and some stemmers take quadratic time. */
  private static final int MAX_STEMMED = 100;

  private final Language language;
  private final UnaryOperator<String> stemmer;
  private final Set<String> elisions;
  private final List<String> substitutes;

  StemmingAnalyzer(Language language) {
    this.language = language;
    this.stemmer = Stemmers.of(language);
    this.elisions = language.elisions();
    this.substitutes = language.substitutes();
  }

  @Override
  public void tokenize(String text, Consumer<CharSequence> tokens) {
    Words.parts(text).forEach(part -> tokens.accept(Spelling.plain(part)));
  }

  @Override
  public void analyze(String text, Consumer<CharSequence> terms) {
    for (List<String> word : Words.of(text)) {
      word.forEach(part -> addTerms(part, terms));
      List<String> essential = essentialParts(word);
      if (essential.size() > 1) {
        addTerms(String.join("", essential), terms);
      }
    }
  }

  @Override
  public Query query(String text) {
    return new Query(
        Words.of(text).stream()
            .flatMap(word -> essentialParts(word).stream())
            .map(this::alternatives)
            .toList());
  }

  private void addTerms(String part, Consumer<CharSequence> terms) {
    String plain = Spelling.plain(part);
    terms.accept(plain);
    String substituted = substituted(part, plain);
    if (!substituted.equals(plain)) {
      terms.accept(substituted);
    }
    String stem = stem(part, plain);
    if (!stem.equals(plain) && !stem.equals(substituted)) {
      terms.accept(stem);
    }
  }

  private List<Alternative> alternatives(String part) {
    String plain = Spelling.plain(part);
    Set<Alternative> ways = new LinkedHashSet<>(Keystrokes.prefixes(plain));
    String substituted = substituted(part, plain);
    if (!substituted.equals(plain)) {
      ways.add(Alternative.prefix(substituted));
      // A hash index skips that prefix.
      ways.add(Alternative.exact(substituted));
    }
    String stem = stem(part, plain);
    if (!stem.equals(plain)) {
      ways.add(Alternative.exact(stem));
    }
    return new ArrayList<>(ways);
  }

  /** Leaves out an elided article and an ending, so that {@code l'avion} finds {@code un avion}. */
  private List<String> essentialParts(List<String> word) {
    int from = 0;
    int to = word.size();
    while (to - from > 1 && elisions.contains(Spelling.plain(word.get(from)))) {
      from++;
    }
    while (to - from > 1 && language.isEnding(Spelling.plain(word.get(to - 1)))) {
      to--;
    }
    return word.subList(from, to);
  }

  private String substituted(String part, String plain) {
    if (substitutes.isEmpty() || Spelling.isAscii(part)) {
      return plain;
    }
    String spelled = Spelling.caseFolded(part);
    for (String substitute : substitutes) {
      spelled = spelled.replace(substitute.substring(0, 1), substitute.substring(1));
    }
    return Spelling.plain(spelled);
  }

  private String stem(String part, String plain) {
    String stem = part.length() > MAX_STEMMED ? "" : Spelling.plain(stemmer.apply(part));
    return stem.isEmpty() ? plain : stem;
  }
}
