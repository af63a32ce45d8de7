package org.dee4j.runtime.index;

import java.util.List;
import org.dee4j.analysis.Analyzer;
import org.dee4j.model.PluginException;
import org.dee4j.runtime.internal.Callbacks;
import org.dee4j.runtime.plugins.Plugin;
import org.dee4j.spi.IndexKind;

/** The two plug-ins that an index is built with. */
record Setup(Plugin<Analyzer> analyzer, Plugin<IndexKind> kind) {
  boolean isWithdrawn() {
    return analyzer.isWithdrawn() || kind.isWithdrawn();
  }

  /** Stands for the setup where holding it would pin its plug-ins. */
  List<Long> serials() {
    return List.of(analyzer.serial(), kind.serial());
  }

  PluginException failure(Throwable cause) {
    return new PluginException(
        "indexing with analyzer \"%s\" and kind \"%s\" failed: %s"
            .formatted(analyzer.name(), kind.name(), Callbacks.describe(cause)),
        cause);
  }
}
