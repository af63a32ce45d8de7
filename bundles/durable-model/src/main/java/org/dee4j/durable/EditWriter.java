package org.dee4j.durable;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.dee4j.gvariant.internal.GVariantBytes;
import org.dee4j.value.ValueType;

/** Encodes edits into log entries. An entry may end between any two values of an edit. */
final class EditWriter {
  private static final int ENTRY_BYTES = 256 << 10;
  private static final int FIRST_BYTES = 256;
  private static final int LONGEST_NUMBER = 10;

  private final ValueType[] types;
  private final Consumer<byte[]> entries;
  private ByteBuffer entry = newEntry();

  EditWriter(List<ValueType> types, Consumer<byte[]> entries) {
    this.types = types.toArray(ValueType[]::new);
    this.entries = entries;
  }

  /** Begins an edit, of one of the kinds in {@link Edit}. */
  void begin(int kind, int position) {
    number(kind);
    number(position);
  }

  /** Writes a cell for each column, and returns the bytes that they took. */
  long row(Object[] cells) {
    long bytes = 0;
    for (int column = 0; column < types.length; column++) {
      bytes += cell(column, cells[column]);
    }
    return bytes;
  }

  /** Returns the bytes that the cell took. */
  int cell(int column, Object value) {
    ValueType type = types[column];
    if (type.isInteger()) {
      return number(zigzag(((Number) value).longValue()));
    } else if (type.kind() == ValueType.Kind.BOOLEAN) {
      return number((Boolean) value ? 1 : 0);
    } else if (type.kind() == ValueType.Kind.DOUBLE) {
      reserve(Double.BYTES);
      entry.putDouble((Double) value);
      return Double.BYTES;
    }
    byte[] bytes = bytesOf(type, value);
    int lengthBytes = number(bytes.length);
    if (bytes.length > 0) {
      reserve(bytes.length);
      entry.put(bytes);
    }
    return lengthBytes + bytes.length;
  }

  /** What {@link #cell} would return. */
  static int sizeOf(ValueType type, Object value) {
    if (type.isInteger()) {
      return sizeOf(zigzag(((Number) value).longValue()));
    } else if (type.kind() == ValueType.Kind.BOOLEAN) {
      return 1;
    } else if (type.kind() == ValueType.Kind.DOUBLE) {
      return Double.BYTES;
    }
    int length = bytesOf(type, value).length;
    return sizeOf(length) + length;
  }

  private static int sizeOf(long number) {
    return (Long.SIZE - Long.numberOfLeadingZeros(number | 1) + 6) / 7;
  }

  /** Writes seven bits a byte, the lowest first, and returns how many bytes that took. */
  int number(long value) {
    reserve(LONGEST_NUMBER);
    long rest = value;
    for (; rest >>> 7 != 0; rest >>>= 7) {
      entry.put((byte) (rest | 0x80));
    }
    entry.put((byte) rest);
    return sizeOf(value);
  }

  /** Hands over what is not yet in an entry. */
  void finishEntry() {
    if (entry.position() > 1) {
      entries.accept(Arrays.copyOf(entry.array(), entry.position()));
      entry = entry.capacity() > ENTRY_BYTES ? newEntry() : entry.position(1);
    }
  }

  private void reserve(int bytes) {
    if (entry.remaining() >= bytes) {
      return;
    }
    if (entry.position() + bytes > ENTRY_BYTES) {
      finishEntry();
    }
    if (entry.remaining() < bytes) {
      int grown = Math.max(entry.position() + bytes, Math.min(2 * entry.capacity(), ENTRY_BYTES));
      entry = ByteBuffer.allocate(grown).put(entry.flip());
    }
  }

  private static ByteBuffer newEntry() {
    return ByteBuffer.allocate(FIRST_BYTES).put(Edit.ENTRY_KIND);
  }

  private static byte[] bytesOf(ValueType type, Object value) {
    return type.isText() ? ((String) value).getBytes(UTF_8) : GVariantBytes.encode(type, value);
  }

  private static long zigzag(long value) {
    return (value << 1) ^ (value >> 63);
  }
}
