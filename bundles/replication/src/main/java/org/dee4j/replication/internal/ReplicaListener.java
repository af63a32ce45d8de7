package org.dee4j.replication.internal;

import java.util.function.Predicate;
import org.dee4j.model.Schema;
import org.dee4j.sharing.RejectedEdit;

/** Hears from a replica, under the model's write lock. It must not throw. */
public interface ReplicaListener {
  /** The model has an edit to send. */
  default void edited() {}

  /** The ticket is the first, or one after it, that stands for the edit. */
  void rejected(RejectedEdit edit, long ticket);

  /** As {@link #rejected}, for a first schema, new column names or a new field. */
  void schemaRejected(Schema schema, String reason, long ticket);

  default void commitStarted(long before, long after) {}

  default void commitFinished(long before, long after) {}

  /** The rows were replaced by some that do not carry on their history. */
  default void replaced() {}

  void modelClosed();

  /** A bundle has stopped, and the listeners that this test accepts are its own. */
  default void evict(Predicate<Object> hasLeft) {}
}
