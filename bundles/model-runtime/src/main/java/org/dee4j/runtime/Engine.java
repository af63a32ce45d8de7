package org.dee4j.runtime;

import org.dee4j.index.Indexes;
import org.dee4j.runtime.index.LiveIndexes;
import org.dee4j.runtime.plugins.Plugins;
import org.dee4j.runtime.table.StoredModels;

/** One running dee4j: its plug-ins, models, indexes and names. */
final class Engine implements AutoCloseable {
  final Plugins plugins = new Plugins();
  final StoredModels models = new StoredModels(plugins);
  final Indexes indexes = new LiveIndexes(plugins);
  final NameCatalog catalog;

  Engine(Publisher publisher) {
    catalog = new NameCatalog(plugins, publisher);
  }

  @Override
  public void close() {
    models.stop();
    plugins.close();
  }
}
