package org.dee4j.runtime.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dee4j.collections.internal.Bisection;
import org.dee4j.collections.internal.IntList;
import org.dee4j.runtime.internal.LiveModel;

/**
 * The order of a transaction's rows, as its difference from the target's: some of the target's
 * positions are hidden, and some rows, new or moved, are placed before a position of the target.
 * With k edits, each call costs O(log² k) on top of the target's own.
 */
final class OverlayOrder {
  private final LiveModel target;
  private final Marks hidden = new Marks();
  private final Marks placed = new Marks();
  private final IntList idOfMark = new IntList();
  private final Map<Integer, Integer> markOfId = new HashMap<>();

  OverlayOrder(LiveModel target) {
    this.target = target;
  }

  int size() {
    return target.rowCount() - hidden.size() + placed.size();
  }

  int idAt(int position) {
    int index = placedBefore(position);
    if (index < placed.size() && positionOfPlaced(index) == position) {
      return idOfMark.get(placed.markAt(index));
    }
    return OverlayIds.fromTarget(target.idAt(targetPositionOfShown(position - index)));
  }

  int positionOf(int id) {
    Integer mark = markOfId.get(id);
    return mark != null
        ? positionOfPlaced(placed.indexOf(mark))
        : positionOfShown(target.positionOfId(OverlayIds.toTarget(id)));
  }

  /** The position here of a row that shows through from this position of the target. */
  int positionOfShown(int inTarget) {
    return inTarget - hidden.countBefore(inTarget) + placed.countBefore(inTarget + 1);
  }

  void insert(int position, int id) {
    int index = placedBefore(position);
    int anchor = targetPositionOfShown(position - index);
    if (index < placed.size()) {
      // The next placed row may be anchored on a hidden position, earlier in the same gap.
      anchor = Math.min(anchor, placed.positionAt(index));
    }
    markOfId.put(id, placed.add(index, anchor));
    idOfMark.add(id);
  }

  void remove(int id) {
    if (!unplace(id)) {
      hide(target.positionOfId(OverlayIds.toTarget(id)));
    }
  }

  /** Takes a row out of those that are placed, and tells whether it was one. */
  boolean unplace(int id) {
    Integer mark = markOfId.remove(id);
    if (mark != null) {
      placed.remove(mark);
    }
    return mark != null;
  }

  void targetGained(int inTarget) {
    hidden.shift(inTarget, 1);
    placed.shift(inTarget, 1);
  }

  /** Tells whether the position was hidden. */
  boolean targetLost(int inTarget) {
    int index = hidden.countBefore(inTarget);
    boolean wasHidden = index < hidden.size() && hidden.positionAt(index) == inTarget;
    if (wasHidden) {
      hidden.remove(hidden.markAt(index));
    }
    hidden.shift(inTarget + 1, -1);
    placed.shift(inTarget + 1, -1);
    return wasHidden;
  }

  void hide(int inTarget) {
    hidden.add(hidden.countBefore(inTarget), inTarget);
  }

  /** The placed rows, as runs of neighbours. */
  List<Run> runs() {
    List<Run> runs = new ArrayList<>();
    int lastGap = -1;
    for (int index = 0; index < placed.size(); index++) {
      int gap = positionOfPlaced(index) - index;
      if (gap != lastGap) {
        int next = targetPositionOfShown(gap);
        runs.add(new Run(new IntList(), next < target.rowCount() ? target.idAt(next) : Run.END));
        lastGap = gap;
      }
      runs.get(runs.size() - 1).ids().add(idOfMark.get(placed.markAt(index)));
    }
    return runs;
  }

  /**
   * Placed rows, and the target's id for the row after them, which is neither moved nor removed.
   */
  record Run(IntList ids, int before) {
    static final int END = -1;
  }

  private int positionOfPlaced(int index) {
    int anchor = placed.positionAt(index);
    return index + anchor - hidden.countBefore(anchor);
  }

  private int placedBefore(int position) {
    return Bisection.first(placed.size(), index -> positionOfPlaced(index) >= position);
  }

  /** The target's position of the row that has this many rows showing through before it. */
  private int targetPositionOfShown(int rank) {
    return rank + Bisection.first(hidden.size(), index -> hidden.positionAt(index) - index > rank);
  }
}
