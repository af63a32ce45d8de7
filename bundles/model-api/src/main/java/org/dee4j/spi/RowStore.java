package org.dee4j.spi;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * One model's rows in order, under ids that the runtime gives them. Ids are small and dense, so
 * they may index arrays, and that of a removed row is used again.
 *
 * <p>The runtime passes only valid ids, positions and stored values. It never overlaps a write with
 * another call, but reads come from several threads at once. A write that throws must have changed
 * nothing. Positions should cost O(log n), and cells O(1).
 */
@ConsumerType
public interface RowStore extends AutoCloseable {
  int size();

  /** The id of the row at a position, from 0. */
  int idAt(int position);

  /** Undoes {@link #idAt}. */
  int positionOf(int id);

  /** The ids at {@code count} positions from {@code from} on. */
  default int[] ids(int from, int count) {
    return IntStream.range(from, from + count).map(this::idAt).toArray();
  }

  /**
   * The first position whose id passes a test that all later ones pass too, or else the size.
   * Override it if that can be found faster than through {@link #idAt}.
   */
  default int firstPassing(IntPredicate test) {
    int low = 0;
    int high = size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (test.test(idAt(middle))) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** A cell, equal to the value that was stored and of the class that {@code ValueType} lists. */
  Object get(int id, int column);

  /** A cell of an integer type; of a {@code t}, its 64 bits. Override it so as not to box. */
  default long getLong(int id, int column) {
    return ((Number) get(id, column)).longValue();
  }

  /** A {@code d} cell. Override it so as not to box. */
  default double getDouble(int id, int column) {
    return (Double) get(id, column);
  }

  /**
   * Whether the three getters may overlap a write, which spares readers the lock. They may then
   * return or throw anything, as the outcome is discarded, but must end and do no harm.
   */
  default boolean toleratesRacingReads() {
    return false;
  }

  /** Adds a row. The store may keep the array. */
  void insert(int position, int id, Object[] cells);

  /** Replaces one cell. */
  void set(int id, int column, Object value);

  /** Replaces all cells of a row. The store may keep the array. */
  void setRow(int id, Object[] cells);

  /** Moves a row so that it ends up at this position. */
  void move(int id, int position);

  /** Removes a row, and lets go of its cells. */
  void remove(int id);

  /** The model has closed, or moved to another store. */
  @Override
  default void close() {}
}
