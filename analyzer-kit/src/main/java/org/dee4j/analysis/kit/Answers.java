package org.dee4j.analysis.kit;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.dee4j.analysis.Analyzer;
import org.dee4j.analysis.Query;

/** All that an analyzer says about one text. */
record Answers(List<String> terms, List<String> keys, Query query) {
  static Answers of(Analyzer analyzer, String text) {
    List<String> terms = analyzer.terms(text);
    return new Answers(
        terms,
        terms.stream()
            .map(term -> requireNonNull(analyzer.collationKey(term), "the collation key is null"))
            .toList(),
        requireNonNull(analyzer.query(text), "the query is null"));
  }

  /** Names the first part in which other answers differ from these. */
  String contrast(Answers other) {
    if (!terms.equals(other.terms)) {
      return "the terms are " + Quoting.of(other.terms) + ", not " + Quoting.of(terms);
    }
    if (!keys.equals(other.keys)) {
      return "the collation keys are " + Quoting.of(other.keys) + ", not " + Quoting.of(keys);
    }
    return "the query is " + Quoting.of(other.query) + ", not " + Quoting.of(query);
  }
}
