package org.dee4j.replication.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;
import org.dee4j.collections.internal.IdSequence;
import org.dee4j.collections.internal.IntList;
import org.dee4j.collections.internal.LongIntMap;

/**
 * Finds the nearest row of the ledger that does not float. It remembers the floating rows that it
 * has walked over, and leaps a run of them by binary search, so many moves cost no more each than
 * few.
 */
final class FloatingRuns {
  private final LongPredicate isInPlace;

  /** The remembered rows, in the ledger's order. */
  private final IdSequence known = new IdSequence();

  private final LongIntMap idOfKey = new LongIntMap();
  private final List<Long> keyOfId = new ArrayList<>();
  private final IntList freeIds = new IntList();

  FloatingRuns(LongPredicate isInPlace) {
    this.isInPlace = isInPlace;
  }

  /** The key of the first row in place after a position (1) or before it (-1), or no key. */
  long nearestInPlace(Rows rows, int from, int direction) {
    for (int at = from + direction; at >= 0 && at < rows.size(); at += direction) {
      long key = rows.at(at).key();
      int id = idOfKey.get(key);
      if (id != LongIntMap.ABSENT) {
        at = endOfRun(rows, id, direction);
      } else if (isInPlace.test(key)) {
        return key;
      } else {
        remember(rows, key, at);
      }
    }
    return Edit.NO_KEY;
  }

  /** The row has moved in the ledger, left it, or may have ceased to float. */
  void forget(long key) {
    int id = known.size() == 0 ? LongIntMap.ABSENT : idOfKey.get(key);
    if (id != LongIntMap.ABSENT) {
      known.remove(id);
      idOfKey.remove(key);
      freeIds.add(id);
    }
  }

  private void remember(Rows rows, long key, int position) {
    int id = freeIds.isEmpty() ? keyOfId.size() : freeIds.removeLast();
    if (id == keyOfId.size()) {
      keyOfId.add(key);
    } else {
      keyOfId.set(id, key);
    }
    known.insert(known.firstPassing(other -> positionOf(rows, other) > position), id);
    idOfKey.put(key, id);
  }

  /** The rows of one run have the same number of unknown rows before them. */
  private int endOfRun(Rows rows, int id, int direction) {
    int gaps = unknownBefore(rows, id);
    int index =
        direction < 0
            ? known.firstPassing(other -> unknownBefore(rows, other) >= gaps)
            : known.firstPassing(other -> unknownBefore(rows, other) > gaps) - 1;
    return gaps + index;
  }

  private int unknownBefore(Rows rows, int id) {
    return positionOf(rows, id) - known.positionOf(id);
  }

  private int positionOf(Rows rows, int id) {
    return rows.positionOf(keyOfId.get(id));
  }
}
