package org.dee4j.runtime.internal;

import java.util.BitSet;
import java.util.Iterator;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.dee4j.model.Row;
import org.dee4j.model.Schema;
import org.dee4j.model.Tag;
import org.dee4j.model.Transaction;
import org.jspecify.annotations.Nullable;

/**
 * The rows that a model shares with its views: their ids, handles, cells, tags and schema.
 * Positions are those of the underlying model. A write takes checked values, and announces itself.
 */
public interface RowTable {
  /** What {@link #findId} returns for a removed or foreign handle. */
  int NO_ID = -1;

  ModelLock lock();

  /** What a user's write must pass first. The writes here do not ask them. */
  WriteGuards guards();

  /** Needs no lock. */
  @Nullable Schema schemaIfSet();

  /** Needs no lock. */
  default Schema schema() {
    Schema schema = schemaIfSet();
    if (schema == null) {
      throw new IllegalStateException(
          "the model has no schema yet: none was set, and no peer of a swarm has brought one");
    }
    return schema;
  }

  /** Sets the schema, or its names and fields. */
  void replaceSchema(Schema schema);

  /** A bound on the ids in use. */
  int idLimit();

  Row handle(int id);

  /** A row of these checked cells that is in no model, to compare others with. */
  Row probe(Object[] cells);

  int findId(Row row);

  /** The id of a row, or an exception that says why it has none. */
  int idOf(Row row);

  Object cell(int id, int column);

  /** All cells of a row, in a new array. */
  Object[] cells(int id);

  /** While followers hear of a change: the columns that were set. */
  BitSet writtenColumns();

  /** A moment in the life of the rows: later ones have been added after it. */
  long now();

  /** How many rows have ever been removed. */
  long removals();

  /** The handle of an id that was in use at a moment, unless that row has gone. Needs no lock. */
  @Nullable Row survivor(int id, long moment);

  /** Each {@link #survivor} of these ids, as of when the iterator comes to it. Needs no lock. */
  Iterator<Row> survivors(int[] ids, long moment);

  int size();

  int idAt(int position);

  int positionOf(int id);

  /** The first position whose id passes a test that all later ones pass too, or else the size. */
  int firstPassing(IntPredicate test);

  /** Adds a row, and returns its id. */
  int insert(int position, Object[] cells);

  void set(int id, int column, Object value);

  /** Replaces all cells, of which the writer has set these. */
  void setRow(int id, Object[] cells, BitSet columns);

  void move(int id, int position);

  void remove(int id);

  void changeset(Runnable block);

  <T> Tag<T> newTag(Consumer<? super T> destroy);

  /**
   * Starts a transaction on a model that shows these rows. If exclusive, it refuses other writes.
   */
  Transaction begin(LiveModel target, boolean exclusive);
}
