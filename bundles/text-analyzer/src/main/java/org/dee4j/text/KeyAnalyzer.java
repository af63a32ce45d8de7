package org.dee4j.text;

import java.util.function.Consumer;
import org.dee4j.analysis.Analyzer;
import org.dee4j.spi.DeeName;
import org.osgi.service.component.annotations.Component;

/** The whole text is the one term, unchanged, even if it is empty. */
@Component(service = Analyzer.class)
@DeeName("key")
public final class KeyAnalyzer implements Analyzer {
  @Override
  public void tokenize(String text, Consumer<CharSequence> tokens) {
    tokens.accept(text);
  }
}
