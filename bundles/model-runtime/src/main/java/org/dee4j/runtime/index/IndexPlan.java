package org.dee4j.runtime.index;

import org.dee4j.analysis.Analyzer;
import org.dee4j.index.Index;
import org.dee4j.index.IndexBuilder;
import org.dee4j.index.RowReader;
import org.dee4j.model.Model;
import org.dee4j.runtime.plugins.Plugins;

/** An index that is described, and not yet opened. */
record IndexPlan(Plugins plugins, Model model, RowReader reader, Choice choice)
    implements IndexBuilder {
  @Override
  public IndexBuilder analyzer(String name) {
    return new IndexPlan(plugins, model, reader, choice.withAnalyzer(name));
  }

  @Override
  public IndexBuilder analyzer(Analyzer analyzer) {
    return new IndexPlan(plugins, model, reader, choice.withAnalyzer(analyzer));
  }

  @Override
  public IndexBuilder kind(String name) {
    return new IndexPlan(plugins, model, reader, choice.withKind(name));
  }

  @Override
  public Index open() {
    LiveIndex index = new LiveIndex(this);
    index.open();
    return index;
  }
}
