package org.dee4j.runtime;

import org.dee4j.index.Indexes;
import org.dee4j.runtime.index.LiveIndexes;
import org.dee4j.runtime.internal.ViewDefinition;
import org.dee4j.runtime.plugins.Plugins;
import org.dee4j.runtime.table.StoredModels;

/** One running dee4j: its plug-ins, models, indexes, shares and names. */
final class Engine implements AutoCloseable {
  final Plugins plugins = new Plugins();
  final StoredModels models = new StoredModels(plugins);
  final Indexes indexes = new LiveIndexes(plugins);
  final NameCatalog catalog;
  final Shares shares;

  Engine(Publisher publisher) {
    catalog = new NameCatalog(plugins, models, publisher);
    plugins.addClient(catalog);
    shares = new Shares(plugins.shareProviders(), catalog);
    plugins.addClient(shares);
  }

  void viewsLeaving() {
    catalog.viewsLeaving();
    shares.viewsLeaving();
  }

  void viewsArrived(ViewDefinition.Opener views) {
    catalog.viewsArrived(views);
    shares.resume();
  }

  @Override
  public void close() {
    shares.close();
    models.stop();
    plugins.close();
  }
}
