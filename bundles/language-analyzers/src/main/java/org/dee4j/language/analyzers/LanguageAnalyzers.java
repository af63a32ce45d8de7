package org.dee4j.language.analyzers;

import java.util.Map;
import java.util.TreeMap;
import org.dee4j.analysis.Analyzer;
import org.dee4j.analysis.AnalyzerSet;

/** Every analyzer of this bundle, none of them built yet. */
public final class LanguageAnalyzers implements AnalyzerSet {
  @Override
  public Map<String, Analyzer> analyzers() {
    Map<String, Analyzer> analyzers = new TreeMap<>();
    analyzers.put("ascii", new LazyAnalyzer(() -> new AsciiAnalyzer()));
    analyzers.put("cjk", new LazyAnalyzer(() -> new CjkAnalyzer()));
    for (Language language : Language.values()) {
      analyzers.put(
          language.analyzerName(), new LazyAnalyzer(() -> new StemmingAnalyzer(language)));
    }
    return analyzers;
  }
}
