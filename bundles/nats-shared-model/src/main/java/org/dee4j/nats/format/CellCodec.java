package org.dee4j.nats.format;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.dee4j.gvariant.internal.GVariantBytes;
import org.dee4j.model.Schema;
import org.dee4j.value.ValueType;

/** The cells of one schema. What it reads is checked, and in its stored form. */
final class CellCodec {
  private final ValueType[] types;

  CellCodec(Schema schema) {
    types = schema.types().toArray(ValueType[]::new);
  }

  int columns() {
    return types.length;
  }

  void writeRow(Packer out, List<Object> cells) {
    for (int column = 0; column < types.length; column++) {
      write(out, column, cells.get(column));
    }
  }

  List<Object> readRow(Unpacker in) {
    Object[] cells = new Object[types.length];
    for (int column = 0; column < cells.length; column++) {
      cells[column] = read(in, column);
    }
    return Arrays.asList(cells);
  }

  void write(Packer out, int column, Object cell) {
    if (cell instanceof String text) {
      out.text(text);
    } else if (cell instanceof Double real) {
      out.word(Double.doubleToRawLongBits(real));
    } else if (cell instanceof Number integer) {
      out.signed(integer.longValue());
    } else {
      out.blob(GVariantBytes.encode(types[column], cell));
    }
  }

  Object read(Unpacker in, int column) {
    ValueType type = types[column];
    if (type.isText()) {
      return type.check(in.text());
    } else if (type.kind() == ValueType.Kind.DOUBLE) {
      return Double.longBitsToDouble(in.word());
    } else if (type.kind() == ValueType.Kind.UINT64) {
      return new BigInteger(Long.toUnsignedString(in.signed()));
    } else if (type.isInteger()) {
      return type.check(in.signed());
    }
    byte[] bytes = in.blob();
    return GVariantBytes.decode(type, bytes, 0, bytes.length);
  }
}
