package org.dee4j.replication.internal;

import java.util.List;

/**
 * One change of a {@link Commit}, at a position as the steps before it left the rows.
 *
 * @param to where a moved row ends up; for a clear, how many rows go, if that is known
 * @param key that of an added row, if the commit's sender knows of keys
 * @param cells those of an added, changed or moved row
 */
public record Step(Kind kind, int position, int to, long key, List<Object> cells) {
  /** What a step does. */
  public enum Kind {
    ADD,
    REMOVE,
    CHANGE,
    CLEAR,
    MOVE
  }

  /** Any step but a move. */
  public Step(Kind kind, int position, long key, List<Object> cells) {
    this(kind, position, position, key, cells);
  }

  /**
   * What the step adds to the seqnum at least. libdee knows a move as a removal and an addition.
   */
  public int cost() {
    return switch (kind) {
      case MOVE -> 2;
      case CLEAR -> Math.max(1, to);
      default -> 1;
    };
  }
}
