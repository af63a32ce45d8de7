package org.dee4j.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** An analyzer followed by a term filter. */
record FilteredAnalyzer(Analyzer analyzer, TermFilter filter) implements Analyzer {
  @Override
  public void tokenize(String text, Consumer<CharSequence> tokens) {
    analyzer.tokenize(text, tokens);
  }

  @Override
  public void analyze(String text, Consumer<CharSequence> terms) {
    filter.apply(analyzer.terms(text)).forEach(terms);
  }

  /**
   * Where the analyzer seeks something other than its terms, each alternative is filtered by
   * itself; a dropped word is not sought.
   */
  @Override
  public Query query(String text) {
    List<List<Query.Alternative>> groups = analyzer.query(text).groups();
    Analyzer withDefaultQuery = analyzer::analyze;
    if (groups.equals(withDefaultQuery.query(text).groups())) {
      return Analyzer.super.query(text);
    }
    return new Query(
        groups.stream()
            .filter(group -> group.isEmpty() || filtered(group.get(0)).findAny().isPresent())
            .map(group -> group.stream().flatMap(this::filtered).toList())
            .toList());
  }

  private Stream<Query.Alternative> filtered(Query.Alternative way) {
    return filter.apply(new ArrayList<>(List.of(way.text()))).stream()
        .map(term -> new Query.Alternative(term, way.isPrefix()));
  }

  @Override
  public String collationKey(String term) {
    return analyzer.collationKey(term);
  }
}
