package org.dee4j.runtime.table;

import org.dee4j.runtime.internal.RowTable;

/**
 * Which ids are in use. An id is used again after its row is removed, so each use has a birth: a
 * number that never repeats, by which a handle knows its own row.
 */
interface RowIds {
  /** The birth of an id that is not in use. */
  long UNBORN = 0;

  /** Counts births. A table shares it with its transactions, so that their births compare. */
  final class Clock {
    long now;
  }

  Clock clock();

  long birth(int id);

  /** A bound on the ids in use. */
  int limit();

  int allocate();

  void release(int id);

  /** The id of a handle of another table, if it stands for a row here. */
  default int adopt(Handle handle) {
    return RowTable.NO_ID;
  }

  /** Whether a handle of another table could ever stand for a row here. */
  default boolean isRelatedTo(Table other) {
    return false;
  }
}
