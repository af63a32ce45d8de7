package org.dee4j.gvariant.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.dee4j.value.ValueType;

/**
 * The cells of a row as logs hold them: an integer signed, a double as a word, a text as text, and
 * any other as a blob of its binary form. What it reads is checked, and in its stored form.
 */
public final class CellCodec {
  private final Layout[] columns;
  private final boolean booleansAreFlags;

  private CellCodec(List<ValueType> types, boolean booleansAreFlags) {
    this.columns = types.stream().map(Layout::of).toArray(Layout[]::new);
    this.booleansAreFlags = booleansAreFlags;
  }

  public static CellCodec of(List<ValueType> types) {
    return new CellCodec(types, false);
  }

  /** The same, but a boolean is a flag. */
  public static CellCodec withFlags(List<ValueType> types) {
    return new CellCodec(types, true);
  }

  public int columns() {
    return columns.length;
  }

  public void writeRow(Packer out, List<Object> cells) {
    for (int column = 0; column < columns.length; column++) {
      write(out, column, cells.get(column));
    }
  }

  public Object[] readRow(Unpacker in) {
    Object[] cells = new Object[columns.length];
    for (int column = 0; column < cells.length; column++) {
      cells[column] = read(in, column);
    }
    return cells;
  }

  public void write(Packer out, int column, Object cell) {
    if (cell instanceof String text) {
      out.text(text);
    } else if (cell instanceof Double real) {
      out.word(Double.doubleToRawLongBits(real));
    } else if (cell instanceof Number integer) {
      out.signed(integer.longValue());
    } else if (booleansAreFlags && cell instanceof Boolean truth) {
      out.flag(truth);
    } else {
      out.blob(binaryForm(column, cell));
    }
  }

  /** The bytes that {@link #write} takes. */
  public int sizeOf(int column, Object cell) {
    if (cell instanceof Double) {
      return Double.BYTES;
    } else if (cell instanceof Number integer) {
      return Packer.sizeOf(Packer.zigzag(integer.longValue()));
    } else if (booleansAreFlags && cell instanceof Boolean) {
      return 1;
    }
    byte[] blob = cell instanceof String text ? text.getBytes(UTF_8) : binaryForm(column, cell);
    return Packer.sizeOf(blob.length) + blob.length;
  }

  public Object read(Unpacker in, int column) {
    Layout layout = columns[column];
    return switch (layout.kind) {
      case STRING -> in.text();
      case OBJECT_PATH, SIGNATURE -> layout.type.check(in.text());
      case DOUBLE -> Double.longBitsToDouble(in.word());
      case UINT64 -> ValueDecoder.unsigned(in.signed());
      case UINT32, INT64 -> layout.type.check(in.signed());
      case BYTE, INT16, UINT16, INT32, HANDLE -> narrow(layout.type, in.signed());
      case BOOLEAN -> booleansAreFlags ? in.flag() : in.value(layout);
      default -> in.value(layout);
    };
  }

  /** The check is quickest for a value that is in its stored class already. */
  private static Object narrow(ValueType type, long whole) {
    return whole == (int) whole ? type.check((int) whole) : type.check(whole);
  }

  private byte[] binaryForm(int column, Object cell) {
    BinaryWriter out = new BinaryWriter();
    out.write(columns[column], cell);
    return out.toByteArray();
  }
}
