package org.dee4j.nats;

import org.dee4j.nats.format.Entry;

/**
 * Tells when a snapshot is worth its cost: when joining would read twice what the rows take. So a
 * model that only grows needs none, and snapshots never write more than the log does.
 */
final class LogGrowth {
  /** Reading a message costs about as much as reading this many bytes more. */
  private static final int MESSAGE_COST = 512;

  private static final long SLACK = 1 << 20;

  private long logBytes;
  private Entry.Snapshotted latest;
  private long nextTurn;
  private int turns;

  LogGrowth(Entry.Snapshotted start) {
    logBytes = start.logBytes();
    latest = start;
  }

  void add(int messageBytes) {
    logBytes += MESSAGE_COST + (long) messageBytes;
  }

  Entry.Snapshotted mark(long rowBytes) {
    return new Entry.Snapshotted(logBytes, rowBytes);
  }

  void snapshotted(Entry.Snapshotted mark) {
    if (mark.logBytes() > latest.logBytes() && mark.logBytes() <= logBytes) {
      latest = mark;
      nextTurn = 0;
      turns = 0;
    }
  }

  /**
   * Whether it falls to the writer of the entry just taken to store a snapshot. Ask after every
   * entry, so that all peers choose the same one; if it fails, a later entry's writer gets the
   * turn.
   */
  boolean isTurn(long rowBytes) {
    long joinBytes = latest.rowBytes() + logBytes - latest.logBytes();
    if (logBytes < nextTurn || joinBytes <= 2 * rowBytes + SLACK) {
      return false;
    }
    nextTurn = logBytes + rowBytes + SLACK;
    turns++;
    return true;
  }

  /** Whether a turn has come to nothing, as when every writer leaves at once. */
  boolean isOverdue() {
    return turns > 1;
  }
}
