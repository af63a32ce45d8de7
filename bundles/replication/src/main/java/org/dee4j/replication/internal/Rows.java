package org.dee4j.replication.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dee4j.collections.internal.IdSequence;
import org.dee4j.collections.internal.IntList;
import org.dee4j.collections.internal.LongIntMap;
import org.dee4j.replication.internal.Snapshot.KeyedRow;
import org.dee4j.sharing.RejectedEdit;
import org.jspecify.annotations.Nullable;

/** Keyed rows in order, apart from any model. */
final class Rows {
  private final IdSequence order = new IdSequence();
  private final LongIntMap slotOfKey = new LongIntMap();
  private final List<@Nullable KeyedRow> slots = new ArrayList<>();
  private final IntList freeSlots = new IntList();
  private long bytes;

  /** Throws if two rows have one key. */
  static Rows of(List<KeyedRow> list) {
    Rows rows = new Rows();
    for (KeyedRow row : list) {
      if (row.key() == Edit.NO_KEY || rows.contains(row.key())) {
        throw new IllegalArgumentException("a row has no key of its own");
      }
      rows.insert(rows.size(), row);
    }
    return rows;
  }

  int size() {
    return order.size();
  }

  long bytes() {
    return bytes;
  }

  boolean contains(long key) {
    return slotOfKey.get(key) != LongIntMap.ABSENT;
  }

  /** The position of a row, or -1. */
  int positionOf(long key) {
    int slot = slotOfKey.get(key);
    return slot == LongIntMap.ABSENT ? -1 : order.positionOf(slot);
  }

  KeyedRow at(int position) {
    return requireNonNull(slots.get(order.idAt(position)));
  }

  List<KeyedRow> toList() {
    return Arrays.stream(order.ids(0, size()))
        .mapToObj(slot -> requireNonNull(slots.get(slot)))
        .toList();
  }

  /** The step that an edit comes to now, or null if its row is gone or it changes no order. */
  @Nullable Step resolve(Edit edit) {
    long key = edit.key();
    int position = positionOf(key);
    if (edit.kind() == RejectedEdit.Kind.ADD) {
      return position >= 0
          ? null
          : new Step(Step.Kind.ADD, gapFor(edit.place()), key, edit.cells());
    }
    if (position < 0) {
      return null;
    }
    List<Object> cells = at(position).cells();
    if (edit.kind() == RejectedEdit.Kind.MOVE) {
      int gap = gapFor(edit.place());
      int to = gap > position ? gap - 1 : gap;
      return to == position ? null : new Step(Step.Kind.MOVE, position, to, key, cells);
    }
    return edit.kind() == RejectedEdit.Kind.CHANGE
        ? new Step(Step.Kind.CHANGE, position, key, edit.appliedTo(cells))
        : new Step(Step.Kind.REMOVE, position, key, List.of());
  }

  /** Takes a step other than a clear, and returns the key of its row. */
  long apply(Step step) {
    if (step.kind() == Step.Kind.ADD) {
      insert(step.position(), new KeyedRow(step.key(), step.cells()));
      return step.key();
    }
    int slot = order.idAt(step.position());
    KeyedRow old = requireNonNull(slots.get(slot));
    long key = old.key();
    switch (step.kind()) {
      case CHANGE -> {
        slots.set(slot, new KeyedRow(key, step.cells()));
        bytes += Weight.ofCells(step.cells()) - Weight.ofCells(old.cells());
      }
      case MOVE -> order.move(slot, step.to());
      default -> {
        order.remove(slot);
        slotOfKey.remove(key);
        slots.set(slot, null);
        freeSlots.add(slot);
        bytes -= Weight.ofCells(old.cells());
      }
    }
    return key;
  }

  private int gapFor(Edit.Place place) {
    if (place.next() == Edit.NO_KEY) {
      return size();
    }
    if (place.previous() == Edit.NO_KEY) {
      return 0;
    }
    int next = positionOf(place.next());
    if (next >= 0) {
      return next;
    }
    int previous = positionOf(place.previous());
    return previous >= 0 ? previous + 1 : Math.min(place.position(), size());
  }

  private void insert(int position, KeyedRow row) {
    int slot = freeSlots.isEmpty() ? slots.size() : freeSlots.removeLast();
    if (slot == slots.size()) {
      slots.add(row);
    } else {
      slots.set(slot, row);
    }
    slotOfKey.put(row.key(), slot);
    order.insert(position, slot);
    bytes += Weight.ofCells(row.cells());
  }
}
