package org.dee4j.replication.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Takes one commit's steps in the ledger, and works out what each means for a model that also shows
 * unordered edits.
 *
 * <p>The rows that no unordered edit places are always in the ledger's order among themselves; the
 * others float between them. So once all edits are ordered, the model equals the ledger.
 */
final class Rebase {
  private final Rows rows;
  private final Unordered unordered;
  private final List<Consumer<Projection>> changes = new ArrayList<>();

  Rebase(Rows rows, Unordered unordered) {
    this.rows = rows;
    this.unordered = unordered;
  }

  /** Takes another writer's step. */
  void take(Step step) {
    long key = rows.apply(step);
    unordered.touched(key);
    switch (step.kind()) {
      case ADD -> {
        if (unordered.isEmpty()) {
          // No row floats, so the model's positions are the ledger's.
          changes.add(model -> model.insert(step.position(), key, step.cells()));
        } else {
          long previous = unordered.nearestInPlace(rows, step.position(), -1);
          changes.add(model -> model.insertAfter(previous, key, step.cells()));
        }
      }
      case CHANGE -> {
        List<Object> shown = unordered.rebase(key, step.cells());
        changes.add(model -> model.change(key, shown));
      }
      case MOVE -> putInPlace(key);
      default -> changes.add(model -> model.remove(key));
    }
  }

  /** Stops a row from floating, if nothing places it any more. */
  void putInPlace(long key) {
    int position = rows.positionOf(key);
    if (position >= 0 && unordered.isInPlace(key)) {
      long previous = unordered.nearestInPlace(rows, position, -1);
      long next = unordered.nearestInPlace(rows, position, 1);
      changes.add(model -> model.keepBetween(previous, key, next));
    }
  }

  void applyTo(Projection model) {
    changes.forEach(change -> change.accept(model));
  }
}
