package org.dee4j.shell;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dee4j.Catalog;
import org.dee4j.index.Index;
import org.dee4j.index.Indexes;
import org.dee4j.model.Model;
import org.dee4j.model.Models;
import org.dee4j.sharing.Sharing;
import org.dee4j.view.Views;

/**
 * What the commands work with.
 *
 * @param views gives the service as of now, since {@code filter-model} may come and go
 */
record Services(
    Catalog catalog, Models models, Indexes indexes, Sharing sharing, Supplier<Views> views) {
  /** Names a model that is made only if the name is free, and closed if it is taken meanwhile. */
  void addModel(String name, Opener<? extends Model> opener) throws IOException {
    requireFree(name);
    Model model = opener.open();
    try {
      catalog.add(name, model);
    } catch (RuntimeException e) {
      model.close();
      throw e;
    }
  }

  /** As {@link #addModel}, for an index. */
  void addIndex(String name, Opener<Index> opener) throws IOException {
    requireFree(name);
    Index index = opener.open();
    try {
      catalog.add(name, index);
    } catch (RuntimeException e) {
      index.close();
      throw e;
    }
  }

  /** Whether a name is an index's rather than a model's or a view's. It must be one of them. */
  boolean isIndex(String name) {
    if (!catalog.contains(name)) {
      throw new IllegalArgumentException(
          "no model, view or index \""
              + name
              + "\"; "
              + (names().isEmpty()
                  ? "there is none yet"
                  : "there are " + String.join(", ", names())));
    }
    return catalog.indexes().containsKey(name);
  }

  List<String> names() {
    return Stream.concat(catalog.models().keySet().stream(), catalog.indexes().keySet().stream())
        .sorted()
        .toList();
  }

  /** The swarms that a model is shared as, the oldest first. */
  List<String> swarms(Model model) {
    return sharing.sharesOf(model).stream().map(share -> share.options().swarm()).toList();
  }

  void requireFree(String name) {
    if (catalog.contains(name)) {
      String holder =
          names().contains(name)
              ? "; choose another, or free it with dee:close"
              : " by a model that is closed, or in use by another process; see dee:open and dee:drop";
      throw new IllegalArgumentException("the name \"" + name + "\" is taken" + holder);
    }
  }

  /** Makes something that must be closed again. */
  interface Opener<T> {
    T open() throws IOException;
  }
}
