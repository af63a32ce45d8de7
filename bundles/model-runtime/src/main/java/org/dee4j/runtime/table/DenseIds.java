package org.dee4j.runtime.table;

import java.util.Arrays;
import org.dee4j.collections.internal.Capacity;

/** Ids from 0 up, a released one being used before a new one. */
final class DenseIds implements RowIds {
  private static final int NONE = -1;

  private final Clock clock;

  /**
   * A released id holds, in place of its birth, the complement of the next released id plus one.
   */
  private long[] births = {};

  private int limit;
  private int lastReleased = NONE;

  DenseIds(Clock clock) {
    this.clock = clock;
  }

  @Override
  public Clock clock() {
    return clock;
  }

  @Override
  public long birth(int id) {
    long[] known = births;
    return id < known.length ? Math.max(known[id], UNBORN) : UNBORN;
  }

  @Override
  public int limit() {
    return limit;
  }

  @Override
  public int allocate() {
    int id = lastReleased;
    if (id != NONE) {
      lastReleased = (int) ~births[id] - 1;
    } else {
      if (limit == births.length) {
        births = Arrays.copyOf(births, Capacity.grown(limit, limit + 1));
      }
      id = limit++;
    }
    births[id] = ++clock.now;
    return id;
  }

  @Override
  public void release(int id) {
    births[id] = ~(lastReleased + 1L);
    lastReleased = id;
  }
}
