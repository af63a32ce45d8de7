package org.dee4j.dbus.messages;

import java.util.Arrays;
import java.util.List;
import org.dee4j.dbus.wire.BodyReader;
import org.dee4j.dbus.wire.BodyWriter;
import org.dee4j.dbus.wire.WireTypes;
import org.dee4j.model.Column;
import org.dee4j.model.Schema;
import org.dee4j.value.ValueType;

/** A row as an {@code av}, and the limits that D-Bus sets for one. */
public final class RowCodec {
  /** Leaves room in an array of 64 MiB for the part that the row ends. */
  private static final int MAX_ROW_BYTES = 60 << 20;

  private final Schema schema;
  private final List<ValueType> types;

  /** Only a variant or a signature can hold what its column's type does not rule out. */
  private final boolean hasOpenTypes;

  public RowCodec(Schema schema) {
    this.schema = schema;
    this.types = schema.types();
    this.hasOpenTypes =
        types.stream().map(ValueType::toString).anyMatch(t -> t.contains("v") || t.contains("g"));
  }

  /** Throws {@link IllegalArgumentException} if D-Bus cannot carry a column's type. */
  public static void checkTypes(Schema schema) {
    for (Column column : schema.columns()) {
      try {
        WireTypes.checkType(column.type());
      } catch (IllegalArgumentException e) {
        throw named(column, e);
      }
    }
  }

  /** Throws {@link IllegalArgumentException} if D-Bus cannot carry a row. */
  public static void check(Schema schema, Object[] cells) {
    long bound = 0;
    for (Column column : schema.columns()) {
      try {
        bound += WireTypes.checkValue(column.type(), cells[column.index()]);
      } catch (IllegalArgumentException e) {
        throw named(column, e);
      }
    }
    if (bound > MAX_ROW_BYTES && measure(schema, cells) > MAX_ROW_BYTES) {
      throw new IllegalArgumentException("the row passes the limit of 60 MiB for a shared row");
    }
  }

  /** Writes a row, or no cells at all. */
  void write(BodyWriter body, List<Object> cells) {
    int mark = body.beginArray(1);
    for (int i = 0; i < cells.size(); i++) {
      body.writeVariant(types.get(i), cells.get(i));
    }
    body.endArray(mark);
  }

  /** Reads a whole row that this peer could pass on, or no cells at all. */
  List<Object> read(BodyReader body) {
    int end = body.beginArray(1);
    if (!body.hasMore(end)) {
      return List.of();
    }
    Object[] cells = new Object[types.size()];
    int count = 0;
    while (count < cells.length && body.hasMore(end)) {
      cells[count] = body.readVariant(types.get(count));
      count++;
    }
    if (count < cells.length || body.hasMore(end)) {
      throw wrongLength();
    }
    if (hasOpenTypes || end > MAX_ROW_BYTES / 2) {
      check(schema, cells);
    }
    return Arrays.asList(cells);
  }

  /** These cells, which must be a whole row. */
  List<Object> whole(List<Object> cells) {
    if (cells.size() != types.size()) {
      throw wrongLength();
    }
    return cells;
  }

  private IllegalArgumentException wrongLength() {
    return new IllegalArgumentException("a row does not have " + types.size() + " cells");
  }

  private static long measure(Schema schema, Object[] cells) {
    long size = 0;
    for (Column column : schema.columns()) {
      BodyWriter cell = new BodyWriter();
      cell.writeVariant(column.type(), cells[column.index()]);
      size += cell.size() + Long.BYTES;
    }
    return size;
  }

  private static IllegalArgumentException named(Column column, IllegalArgumentException cause) {
    return new IllegalArgumentException(
        "column \"" + column.name() + "\": " + cause.getMessage(), cause);
  }
}
