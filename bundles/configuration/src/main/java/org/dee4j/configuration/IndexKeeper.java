package org.dee4j.configuration;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.dee4j.Catalog;
import org.dee4j.index.Index;
import org.dee4j.index.IndexBuilder;
import org.dee4j.index.IndexStatus;
import org.dee4j.index.RowReader;
import org.dee4j.model.Model;
import org.dee4j.model.PluginException;
import org.dee4j.options.internal.Options;

/** Opens declared indexes, and swaps their analyzers and kinds while they serve. */
final class IndexKeeper {
  private final Keepers keepers;
  private final Services services;
  private final Catalog catalog;

  /** The columns of the indexes that were opened here, which an index does not tell. */
  private final Map<RowReader, List<String>> columnsOf = new WeakHashMap<>();

  IndexKeeper(Keepers keepers) {
    this.keepers = keepers;
    this.services = keepers.services;
    this.catalog = services.catalog();
  }

  void apply(IndexDeclaration wanted) {
    Model model = services.awaitModel(wanted.model());
    Index present = catalog.indexes().get(wanted.name());
    keepers.checkReplaceable(wanted.name(), present != null);
    String[] columns = wanted.columns().toArray(String[]::new);
    IndexBuilder builder = Options.under("columns", () -> services.indexes().on(model, columns));
    Services.awaitPlugin("analyzer", wanted.analyzer(), catalog.analyzers());
    Services.awaitPlugin("index kind", wanted.kind(), catalog.indexKinds());
    if (present != null
        && present.model() == model
        && wanted.columns().equals(columnsOf.get(present.reader()))) {
      swap(present, wanted);
      return;
    }
    Index index = builder.analyzer(wanted.analyzer()).kind(wanted.kind()).open();
    columnsOf.put(index.reader(), wanted.columns());
    try {
      Optional.ofNullable(present).ifPresent(Index::close);
      catalog.add(wanted.name(), index);
      keepers.own(wanted.name());
    } catch (RuntimeException e) {
      index.close();
      throw e;
    }
  }

  private static void swap(Index index, IndexDeclaration wanted) {
    IndexStatus before = index.status();
    boolean newAnalyzer = !before.analyzer().equals(wanted.analyzer());
    if (newAnalyzer) {
      index.swapAnalyzer(wanted.analyzer());
    }
    try {
      if (!before.kind().equals(wanted.kind())) {
        index.swapKind(wanted.kind());
      }
    } catch (PluginException e) {
      if (newAnalyzer) {
        index.swapAnalyzer(before.analyzer());
      }
      throw e;
    }
  }
}
