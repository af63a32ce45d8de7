package org.dee4j.runtime.internal;

import java.util.function.Predicate;
import org.dee4j.model.Schema;

/**
 * Something built on a model, which hears of each change by row id before users' listeners do. It
 * is called under the write lock, and must not throw.
 */
public interface Follower {
  /** The model has a new row. */
  void added(int id);

  /** A row has new values. */
  void changed(int id);

  /** A row has moved from this position. */
  default void moved(int id, int from) {}

  /** A row is about to go. Pass that on, but change nothing: listeners are reading. */
  default void removing(int id) {}

  /** The row has gone. Its cells and its position can no longer be read. */
  void removed(int id);

  default void changesetStarted() {}

  default void changesetFinished() {}

  default void schemaChanged(Schema schema) {}

  /** The model is closing. */
  default void sourceClosed() {}

  /** Lets go of objects whose bundle has left, by closing if it cannot do without them. */
  default void evict(Predicate<Object> hasLeft) {}
}
