package org.dee4j.durable;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.dee4j.gvariant.internal.CellCodec;
import org.dee4j.gvariant.internal.Packer;
import org.dee4j.value.ValueType;

/** Encodes edits into log entries. An entry may end between any two values of an edit. */
final class EditWriter {
  private static final int ENTRY_BYTES = 256 << 10;
  private static final int FIRST_BYTES = 256;

  private final CellCodec cells;
  private final Consumer<byte[]> entries;
  private final Packer out = new Packer(FIRST_BYTES, ENTRY_BYTES, full -> finishEntry());
  private long finishedEntries;

  EditWriter(List<ValueType> types, Consumer<byte[]> entries) {
    this.cells = CellCodec.withFlags(types);
    this.entries = entries;
    out.number(Edit.ENTRY_KIND);
  }

  /** Begins an edit, of one of the kinds in {@link Edit}. */
  void begin(int kind, int position) {
    out.number(kind).number(position);
  }

  /** Writes a column or a position. */
  void number(int value) {
    out.number(value);
  }

  /** Writes a cell for each column, and returns the bytes that they took. */
  long row(Object[] row) {
    long before = editBytes();
    cells.writeRow(out, Arrays.asList(row));
    return editBytes() - before;
  }

  /** Returns the bytes that the cell took. */
  long cell(int column, Object value) {
    long before = editBytes();
    cells.write(out, column, value);
    return editBytes() - before;
  }

  /** What {@link #cell} would return. */
  long sizeOf(int column, Object value) {
    return cells.sizeOf(column, value);
  }

  /** Hands over what is not yet in an entry. */
  void finishEntry() {
    if (out.size() > 1) {
      byte[] entry = out.drain();
      out.number(Edit.ENTRY_KIND);
      finishedEntries++;
      entries.accept(entry);
    }
  }

  /** Leaves out the byte that begins each entry. */
  private long editBytes() {
    return out.written() - finishedEntries;
  }
}
