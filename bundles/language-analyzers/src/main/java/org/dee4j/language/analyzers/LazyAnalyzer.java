package org.dee4j.language.analyzers;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.dee4j.analysis.Analyzer;
import org.dee4j.analysis.Query;
import org.jspecify.annotations.Nullable;

/** Builds an analyzer when it is first called. */
final class LazyAnalyzer implements Analyzer {
  private final Supplier<Analyzer> factory;
  private volatile @Nullable Analyzer built;

  LazyAnalyzer(Supplier<Analyzer> factory) {
    this.factory = factory;
  }

  @Override
  public void tokenize(String text, Consumer<CharSequence> tokens) {
    analyzer().tokenize(text, tokens);
  }

  @Override
  public void analyze(String text, Consumer<CharSequence> terms) {
    analyzer().analyze(text, terms);
  }

  @Override
  public Query query(String text) {
    return analyzer().query(text);
  }

  /** Threads that race each build one, and any of those will do. */
  private Analyzer analyzer() {
    Analyzer analyzer = built;
    if (analyzer == null) {
      analyzer = factory.get();
      built = analyzer;
    }
    return analyzer;
  }
}
