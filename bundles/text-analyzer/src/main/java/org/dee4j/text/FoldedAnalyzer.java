package org.dee4j.text;

import java.util.function.Consumer;
import org.dee4j.analysis.Analyzer;
import org.dee4j.analysis.Query;
import org.dee4j.spi.DeeName;
import org.osgi.service.component.annotations.Component;

/** Words after NFKC, case folded, and without the accents of Latin, Greek and Cyrillic letters. */
@Component(service = Analyzer.class)
@DeeName("folded")
public final class FoldedAnalyzer implements Analyzer {
  private static final WordScanner WORDS = new WordScanner(Folding::of);

  @Override
  public void tokenize(String text, Consumer<CharSequence> tokens) {
    WORDS.scan(text, tokens);
  }

  @Override
  public Query query(String text) {
    return new Query(terms(text).stream().map(Completions::of).toList());
  }

  @Override
  public String collationKey(String term) {
    return Unicode.nfkc(term);
  }
}
