package org.dee4j.durable;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.dee4j.columns.internal.MemoryStore;
import org.dee4j.gvariant.internal.GVariantBytes;
import org.dee4j.value.ValueType;

/** Rebuilds rows from a log. What makes no sense in it is a runtime exception. */
final class Replay {
  private final LogFile log;
  private final long end;
  private final List<ValueType> types;
  private final MemoryStore rows;
  private final Deque<Integer> freeIds = new ArrayDeque<>();
  private long nextEntry;
  private ByteBuffer entry = ByteBuffer.allocate(0);

  private Replay(LogFile log, long end, List<ValueType> types) {
    this.log = log;
    this.end = end;
    this.types = types;
    this.rows = new MemoryStore(types);
  }

  /** The state at the last mark, with the ids 0, 1, 2... in order. */
  static Snapshot of(LogFile log) {
    long end = log.count() - 1;
    while (!Mark.isMark(log.get(end))) {
      end--;
    }
    Mark mark = Mark.decode(log.get(end));
    Replay replay = new Replay(log, end, mark.schema().types());
    while (replay.hasMore()) {
      replay.applyEdit();
    }
    return new Snapshot(replay.renumbered(), mark);
  }

  private void applyEdit() {
    int kind = below(Edit.REMOVE + 1);
    if (kind == Edit.INSERT) {
      int position = below(rows.size() + 1);
      rows.insert(position, freeIds.isEmpty() ? rows.size() : freeIds.pop(), row());
      return;
    }
    int id = rows.idAt(below(rows.size()));
    switch (kind) {
      case Edit.SET -> {
        int column = below(types.size());
        rows.set(id, column, cell(types.get(column)));
      }
      case Edit.SET_ROW -> rows.setRow(id, row());
      case Edit.MOVE -> rows.move(id, below(rows.size()));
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
    Object[] cells = new Object[types.size()];
    for (int position = 0; position < ids.length; position++) {
      for (int column = 0; column < cells.length; column++) {
        cells[column] = rows.get(ids[position], column);
      }
      inOrder.insert(position, position, cells);
    }
    return inOrder;
  }

  private Object[] row() {
    Object[] cells = new Object[types.size()];
    for (int column = 0; column < cells.length; column++) {
      cells[column] = cell(types.get(column));
    }
    return cells;
  }

  /** An integer comes as a Long whatever its type: the columns keep only its bits. */
  private Object cell(ValueType type) {
    if (type.isInteger()) {
      long zigzag = number();
      return (zigzag >>> 1) ^ -(zigzag & 1);
    } else if (type.kind() == ValueType.Kind.BOOLEAN) {
      return below(2) == 1;
    } else if (type.kind() == ValueType.Kind.DOUBLE) {
      return next().getDouble();
    }
    int length = below(Integer.MAX_VALUE);
    ByteBuffer bytes = length == 0 ? entry : next();
    int from =
        bytes.arrayOffset() + Objects.checkFromIndexSize(bytes.position(), length, bytes.limit());
    bytes.position(bytes.position() + length);
    return type.isText()
        ? new String(bytes.array(), from, length, UTF_8)
        : GVariantBytes.decode(type, bytes.array(), from, from + length);
  }

  private int below(int limit) {
    return (int) Objects.checkIndex(number(), limit);
  }

  private long number() {
    ByteBuffer bytes = next();
    long value = 0;
    for (int shift = 0; shift < Long.SIZE; shift += 7) {
      byte part = bytes.get();
      value |= (part & 0x7fL) << shift;
      if (part >= 0) {
        return value;
      }
    }
    throw new IllegalArgumentException("a number does not end");
  }

  private ByteBuffer next() {
    if (!hasMore()) {
      throw new IllegalArgumentException("an edit does not end");
    }
    return entry;
  }

  private boolean hasMore() {
    while (!entry.hasRemaining() && nextEntry < end) {
      byte[] bytes = log.get(nextEntry++);
      if (bytes[0] == Edit.ENTRY_KIND) {
        entry = ByteBuffer.wrap(bytes).position(1);
      } else if (!Mark.isMark(bytes)) {
        throw new IllegalArgumentException("an entry is of an unknown kind");
      }
    }
    return entry.hasRemaining();
  }
}
