package org.dee4j.runtime.internal;

import org.dee4j.model.Schema;

/**
 * May refuse a user's write to a table, by throwing before anything has changed. It is called under
 * the write lock.
 */
public interface WriteGuard {
  /** Any write is about to be made. */
  void checkWrite();

  /** A row is about to have these cells. */
  default void checkRow(Object[] cells) {}

  /** The table is about to get its first schema. */
  default void checkSchema(Schema schema) {}
}
