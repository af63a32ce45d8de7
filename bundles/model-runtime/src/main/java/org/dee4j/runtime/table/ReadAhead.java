package org.dee4j.runtime.table;

import org.dee4j.spi.RowStore;

/**
 * Brings the text that a loop is about to read into the processor's cache. Each string is a cache
 * miss; a tight loop overlaps dozens of them, where a user's loop waits for nearly each in turn.
 */
final class ReadAhead {

  static final int ROWS = 64;

  /** A bit for each of the first 64 columns that was read lately. Races only cost speed. */
  private long columns;

  /** Keeps the compiler from dropping the reads. */
  @SuppressWarnings("UnusedVariable")
  private int lastCharacters;

  void noteRead(int column) {
    columns |= column < Long.SIZE ? 1L << column : 0;
  }

  /** Reads, for the rows from an index on, the columns that were read of those before. */
  void fetch(RowStore racingStore, int[] ids, int from) {
    int to = Math.min(ids.length, from + ROWS);
    int sum = 0;
    try {
      for (long left = columns; left != 0; left &= left - 1) {
        int column = Long.numberOfTrailingZeros(left);
        for (int i = from; i < to; i++) {
          if (racingStore.get(ids[i], column) instanceof String text && !text.isEmpty()) {
            sum += text.charAt(text.length() - 1);
          }
        }
      }
    } catch (RuntimeException removedMeanwhile) {
      sum = 0;
    }
    lastCharacters = sum;
    columns = 0;
  }
}
