package org.dee4j.runtime.table;

import java.util.HashSet;
import java.util.Set;
import org.dee4j.runtime.internal.LiveModel;
import org.dee4j.runtime.internal.RowTable;

/** The ids of a transaction: even ones for the target's rows, and odd ones for its own. */
final class OverlayIds implements RowIds {
  private final LiveModel target;
  private final Table base;
  private final DenseIds own;
  private final Set<Integer> removed = new HashSet<>();

  OverlayIds(LiveModel target, Table base) {
    this.target = target;
    this.base = base;
    this.own = new DenseIds(base.ids().clock());
  }

  static int fromTarget(int targetId) {
    return targetId << 1;
  }

  static int toTarget(int id) {
    return id >> 1;
  }

  static boolean isNew(int id) {
    return (id & 1) == 1;
  }

  /** Whether the transaction has removed this row of the target. */
  boolean isRemoved(int id) {
    return removed.contains(id);
  }

  /** The target has lost this row too, and may use its id again. */
  void forget(int id) {
    removed.remove(id);
  }

  @Override
  public Clock clock() {
    return own.clock();
  }

  @Override
  public long birth(int id) {
    if (isNew(id)) {
      return own.birth(id >> 1);
    }
    return isRemoved(id) || !target.holds(toTarget(id)) ? UNBORN : base.birth(toTarget(id));
  }

  @Override
  public int limit() {
    return 2 * Math.max(own.limit(), base.idLimit());
  }

  @Override
  public int allocate() {
    return own.allocate() << 1 | 1;
  }

  @Override
  public void release(int id) {
    if (isNew(id)) {
      own.release(id >> 1);
    } else {
      removed.add(id);
    }
  }

  @Override
  public int adopt(Handle handle) {
    int targetId = base.findId(handle);
    return targetId == RowTable.NO_ID || birth(fromTarget(targetId)) == UNBORN
        ? RowTable.NO_ID
        : fromTarget(targetId);
  }

  @Override
  public boolean isRelatedTo(Table other) {
    return other == base || base.ids().isRelatedTo(other);
  }
}
