package org.dee4j.analysis;

import java.util.function.Consumer;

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

  @Override
  public String collationKey(String term) {
    return analyzer.collationKey(term);
  }
}
