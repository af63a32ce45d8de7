package org.dee4j.durable;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.dee4j.columns.internal.MemoryStore;
import org.dee4j.gvariant.internal.CellCodec;
import org.dee4j.gvariant.internal.Unpacker;
import org.dee4j.value.ValueType;

/** Rebuilds rows from a log. What makes no sense in it is an {@link IllegalArgumentException}. */
final class Replay {
  private final List<ValueType> types;
  private final CellCodec cells;
  private final Unpacker in;
  private final MemoryStore rows;
  private final Deque<Integer> freeIds = new ArrayDeque<>();

  private Replay(List<ValueType> types, Iterator<byte[]> edits) {
    this.types = types;
    this.cells = CellCodec.withFlags(types);
    this.in = new Unpacker(new byte[] {Edit.ENTRY_KIND}, 1, edits);
    this.rows = new MemoryStore(types);
  }

  /** The state at the last mark among this many entries, with the ids 0, 1, 2... in order. */
  static Snapshot of(long count, LongFunction<byte[]> entries) {
    long end = count - 1;
    while (end >= 0 && !Mark.isMark(entries.apply(end))) {
      end--;
    }
    if (end < 0) {
      throw new IllegalArgumentException("it has no whole checkpoint");
    }
    Mark mark = Mark.decode(entries.apply(end));
    Replay replay =
        new Replay(
            mark.schema().types(),
            LongStream.range(0, end).mapToObj(entries).filter(Replay::holdsEdits).iterator());
    while (replay.in.hasMore()) {
      replay.applyEdit();
    }
    return new Snapshot(replay.renumbered(), mark);
  }

  private static boolean holdsEdits(byte[] entry) {
    if (entry[0] != Edit.ENTRY_KIND && !Mark.isMark(entry)) {
      throw new IllegalArgumentException("an entry is of an unknown kind");
    }
    return entry[0] == Edit.ENTRY_KIND;
  }

  private void applyEdit() {
    int kind = in.below(Edit.REMOVE + 1);
    if (kind == Edit.INSERT) {
      int position = in.below(rows.size() + 1);
      rows.insert(position, freeIds.isEmpty() ? rows.size() : freeIds.pop(), cells.readRow(in));
      return;
    }
    int id = rows.idAt(in.below(rows.size()));
    switch (kind) {
      case Edit.SET -> {
        int column = in.below(types.size());
        rows.set(id, column, cells.read(in, column));
      }
      case Edit.SET_ROW -> rows.setRow(id, cells.readRow(in));
      case Edit.MOVE -> rows.move(id, in.below(rows.size()));
      default -> {
        rows.remove(id);
        freeIds.push(id);
      }
    }
  }

  private MemoryStore renumbered() {
    int[] ids = rows.ids(0, rows.size());
    if (IntStream.range(0, ids.length).allMatch(position -> ids[position] == position)) {
      return rows;
    }
    MemoryStore inOrder = new MemoryStore(types);
    Object[] row = new Object[types.size()];
    for (int position = 0; position < ids.length; position++) {
      for (int column = 0; column < row.length; column++) {
        row[column] = rows.get(ids[position], column);
      }
      inOrder.insert(position, position, row);
    }
    return inOrder;
  }
}
