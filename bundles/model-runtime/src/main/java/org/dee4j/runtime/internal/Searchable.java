package org.dee4j.runtime.internal;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.dee4j.analysis.Query;
import org.dee4j.index.Index;

/** An index as a search view sees it. Its rows are the ids of {@link #indexed}. */
public interface Searchable {
  /** Hears of an index's life, under the write lock. It must not throw. */
  interface Watcher {
    /** Another analyzer or kind serves from now on, so analyzed queries are void. */
    default void indexReplaced() {}

    /** All watchers have heard of the replacement, and may change their rows. */
    default void searchAgain() {}

    void indexClosed();
  }

  /** The index behind the API's. Needs no lock. */
  static Searchable of(Index index) {
    if (requireNonNull(index, "index") instanceof Searchable searchable) {
      return searchable;
    }
    throw new IllegalArgumentException(
        index.getClass().getName() + " is not an index of this runtime");
  }

  LiveModel indexed();

  void watch(Watcher watcher);

  void unwatch(Watcher watcher);

  /** Waits as a query does for the index to serve, then takes the write lock and runs a block. */
  <T> T whenServing(Supplier<T> block);

  /** Whether the remaining methods may be called. */
  boolean isServing();

  Query analyze(String query);

  /** The matching rows, in model order. */
  int[] find(Query query);

  boolean matches(int id, Query query);
}
