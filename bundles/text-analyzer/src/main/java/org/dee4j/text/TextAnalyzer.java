package org.dee4j.text;

import java.util.List;
import java.util.function.Consumer;
import org.dee4j.analysis.Analyzer;
import org.dee4j.analysis.Query;
import org.dee4j.spi.DeeName;
import org.osgi.service.component.annotations.Component;

/** Words after NFKC, in lower case. Accents count: {@code cafe} does not find {@code café}. */
@Component(service = Analyzer.class)
@DeeName("text")
public final class TextAnalyzer implements Analyzer {
  private static final WordScanner WORDS = new WordScanner(LowerCase::of);

  @Override
  public void tokenize(String text, Consumer<CharSequence> tokens) {
    WORDS.scan(text, tokens);
  }

  @Override
  public Query query(String text) {
    return new Query(terms(text).stream().map(TextAnalyzer::alternatives).toList());
  }

  @Override
  public String collationKey(String term) {
    return Unicode.nfkc(term);
  }

  private static List<Query.Alternative> alternatives(String typed) {
    return LowerCase.withEitherSigma(typed).stream()
        .flatMap(spelling -> Completions.of(spelling).stream())
        .toList();
  }
}
