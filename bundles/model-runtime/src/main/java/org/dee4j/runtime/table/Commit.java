package org.dee4j.runtime.table;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.dee4j.model.Row;
import org.dee4j.runtime.internal.WriteGuards;
import org.dee4j.runtime.table.OverlayOrder.Run;

/**
 * Applies an overlay's edits to the table beneath. It goes by row identity, never by the target's
 * positions: if the target is a view, each edit may change what it shows.
 */
final class Commit {
  private final Overlay overlay;
  private final Table base;
  private final Map<Integer, Run> unappliedRunOf = new HashMap<>();

  /** By birth in the transaction. */
  private final Map<Long, Row> added = new HashMap<>();

  private Commit(Overlay overlay) {
    this.overlay = overlay;
    this.base = overlay.base();
    for (Run run : overlay.order().runs()) {
      run.ids().forEach(id -> unappliedRunOf.put(id, run));
    }
  }

  /** Puts all edits to the guards, so that none is refused once some are applied. */
  static void check(Overlay overlay) {
    WriteGuards guards = overlay.base().guards();
    for (int id : overlay.store().touched()) {
      guards.checkWrite();
      Object[] cells = overlay.store().editedCells(id);
      if (cells != null) {
        guards.checkRow(cells);
      }
    }
  }

  /** Returns the target's handles for the new rows, by their births in the transaction. */
  static Map<Long, Row> apply(Overlay overlay) {
    Commit commit = new Commit(overlay);
    Set<Integer> touched = overlay.store().touched();
    if (!touched.isEmpty()) {
      overlay.base().changeset(() -> touched.forEach(commit::applyRow));
    }
    return commit.added;
  }

  private void applyRow(int id) {
    Run run = unappliedRunOf.get(id);
    if (run != null) {
      run.ids().forEach(member -> place(member, run.before()));
    }
    if (OverlayIds.isNew(id)) {
      return;
    }
    Object[] cells = overlay.store().editedCells(id);
    if (overlay.ids().isRemoved(id)) {
      base.remove(OverlayIds.toTarget(id));
    } else if (cells != null) {
      base.setRow(OverlayIds.toTarget(id), cells, overlay.store().setColumns(id));
    }
  }

  private void place(int id, int before) {
    unappliedRunOf.remove(id);
    int position = before == Run.END ? base.size() : base.positionOf(before);
    if (OverlayIds.isNew(id)) {
      int inTarget = base.insert(position, requireNonNull(overlay.store().editedCells(id)));
      added.put(overlay.ids().birth(id), base.handle(inTarget));
    } else {
      int inTarget = OverlayIds.toTarget(id);
      base.move(inTarget, base.positionOf(inTarget) < position ? position - 1 : position);
    }
  }
}
