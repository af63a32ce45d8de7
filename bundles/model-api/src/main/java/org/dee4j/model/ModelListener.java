package org.dee4j.model;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Hears of a model's changes: in order, on the writer's thread, and under the model's lock, so be
 * brief. Replaying the events on a list gives the model's rows.
 *
 * <p>Views and indexes are up to date before a listener hears of an addition or a change. A
 * listener may read and set tags, and writes through {@link Model#defer}. What it throws is logged,
 * and harms neither the model nor other listeners.
 */
@ConsumerType
public interface ModelListener {
  /** The row is now at this position. */
  default void rowAdded(Row row, int position) {}

  /** The row has new values. The old ones are gone: keep what you need of them in a tag. */
  default void rowChanged(Row row, int position) {}

  /**
   * The row was at {@code from} and is now at {@code to}. If a sorted view moves it for a change,
   * that comes next.
   */
  default void rowMoved(Row row, int from, int to) {}

  /** The row is about to go. It is still counted and readable, with its tags and position. */
  default void rowRemoved(Row row, int position) {}

  /** The events up to {@link #changesetFinished} belong together. A lone write has no changeset. */
  default void changesetStarted() {}

  default void changesetFinished() {}

  /** The schema was set, its columns were renamed, or it has a new field. */
  default void schemaChanged(Schema schema) {}

  /** The model has closed. This is the last event. */
  default void closed() {}
}
