package org.dee4j.replication.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.dee4j.sharing.RejectedEdit.Kind;
import org.jspecify.annotations.Nullable;

/** For each row, what the edits that are not yet in the ledger do to it. */
final class Unordered {
  private static final class RowEdits {
    int placements;
    boolean removed;
    @Nullable Queue<Edit> changes;

    boolean isEmpty() {
      return placements == 0 && !removed && (changes == null || changes.isEmpty());
    }
  }

  private final Map<Long, RowEdits> byKey = new HashMap<>();

  /**
   * The latest edits. They are filed by key only if another writer comes between, which is rare.
   */
  private final Queue<Edit> unfiled = new ArrayDeque<>();

  private final FloatingRuns floating = new FloatingRuns(this::isInPlace);

  boolean isEmpty() {
    return byKey.isEmpty() && unfiled.isEmpty();
  }

  void add(Edit edit) {
    unfiled.add(edit);
  }

  private @Nullable RowEdits of(long key) {
    while (!unfiled.isEmpty()) {
      file(unfiled.remove());
    }
    return byKey.isEmpty() ? null : byKey.get(key);
  }

  private void file(Edit edit) {
    RowEdits row = byKey.computeIfAbsent(edit.key(), key -> new RowEdits());
    if (edit.kind() == Kind.CHANGE) {
      if (row.changes == null) {
        row.changes = new ArrayDeque<>(2);
      }
      row.changes.add(edit);
    } else if (edit.kind() == Kind.REMOVE) {
      row.removed = true;
    } else {
      row.placements++;
    }
  }

  /** The oldest edit is now in the ledger. */
  void remove(Edit edit) {
    touched(edit.key());
    if (byKey.isEmpty()) {
      unfiled.remove();
      return;
    }
    RowEdits row = requireNonNull(byKey.get(edit.key()));
    if (edit.kind() == Kind.CHANGE) {
      requireNonNull(row.changes).remove();
    } else if (edit.kind() == Kind.REMOVE) {
      row.removed = false;
    } else {
      row.placements--;
    }
    if (row.isEmpty()) {
      byKey.remove(edit.key());
    }
  }

  /** Whether the model shows a row of the ledger where the ledger has it, among such rows. */
  boolean isInPlace(long key) {
    RowEdits row = of(key);
    return row == null || (row.placements == 0 && !row.removed);
  }

  /** The key of the first row in place after a position (1) or before it (-1), or no key. */
  long nearestInPlace(Rows ledger, int from, int direction) {
    return floating.nearestInPlace(ledger, from, direction);
  }

  /** A step of the ledger has touched this row. */
  void touched(long key) {
    floating.forget(key);
  }

  /** A row of the ledger as the model should show it. */
  List<Object> rebase(long key, List<Object> cells) {
    RowEdits row = of(key);
    List<Object> shown = cells;
    if (row != null && row.changes != null) {
      for (Edit change : row.changes) {
        shown = change.appliedTo(shown);
      }
    }
    return shown;
  }
}
