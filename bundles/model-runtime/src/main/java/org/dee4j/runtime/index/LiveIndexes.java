package org.dee4j.runtime.index;

import static java.util.Objects.requireNonNull;

import org.dee4j.index.IndexBuilder;
import org.dee4j.index.Indexes;
import org.dee4j.index.RowReader;
import org.dee4j.model.Model;
import org.dee4j.runtime.plugins.Plugins;

/** Opens indexes on the installed analyzers and kinds. */
public final class LiveIndexes implements Indexes {
  private final Plugins plugins;

  public LiveIndexes(Plugins plugins) {
    this.plugins = plugins;
  }

  @Override
  public IndexBuilder on(Model model, RowReader reader) {
    return new IndexPlan(
        plugins, requireNonNull(model, "model"), requireNonNull(reader, "reader"), Choice.DEFAULT);
  }
}
