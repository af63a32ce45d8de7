package org.dee4j.dbus.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dee4j.value.ValueType;
import org.dee4j.value.Variant;

/**
 * Encodes a body. For one thread. Passing D-Bus's limit for an array or a message throws {@link
 * IllegalArgumentException}, after which the writer is of no use.
 */
public final class BodyWriter {
  private static final int FIRST_CAPACITY = 256;

  /** Zero beyond {@link #size}, so padding and the NUL after a text need no writing. */
  private ByteBuffer buffer;

  private int size;

  public BodyWriter() {
    this(ByteOrder.LITTLE_ENDIAN);
  }

  /** A writer with room for about this many bytes. */
  public BodyWriter(int expected) {
    buffer = ByteBuffer.allocate(FIRST_CAPACITY + expected).order(ByteOrder.LITTLE_ENDIAN);
  }

  BodyWriter(ByteOrder order) {
    buffer = ByteBuffer.allocate(FIRST_CAPACITY).order(order);
  }

  public void writeByte(int value) {
    int at = claim(1, 1);
    buffer.put(at, (byte) value);
  }

  public void writeBoolean(boolean value) {
    writeInt(value ? 1 : 0);
  }

  /** Writes an {@code i} or a {@code u}. */
  public void writeInt(int value) {
    int at = claim(4, 4);
    buffer.putInt(at, value);
  }

  /** Writes an {@code x} or a {@code t}. */
  public void writeLong(long value) {
    int at = claim(8, 8);
    buffer.putLong(at, value);
  }

  /** Writes an {@code s} or an {@code o}. */
  public void writeString(String text) {
    if (text.indexOf(0) >= 0) {
      throw new IllegalArgumentException("D-Bus cannot carry a NUL character in a text");
    }
    writeStoredString(text);
  }

  /** Starts an array, and returns what to pass to {@link #endArray}. */
  public int beginArray(int elementAlignment) {
    int lengthAt = claim(4, 4);
    int firstAt = claim(elementAlignment, 0);
    // The length leaves out the padding before the first element. Its place is a multiple of four,
    // so the mark has a bit to spare for that.
    return firstAt == lengthAt + 4 ? lengthAt : lengthAt | 1;
  }

  public void endArray(int mark) {
    int lengthAt = mark & ~1;
    int length = size - lengthAt - (mark == lengthAt ? 4 : 8);
    if (length > WireTypes.MAX_ARRAY_BYTES) {
      throw new IllegalArgumentException("an array passes D-Bus's limit of 64 MiB");
    }
    buffer.putInt(lengthAt, length);
  }

  /** Starts a struct or a dictionary entry, which has no end to mark. */
  public void beginStruct() {
    claim(8, 0);
  }

  /**
   * Writes a stored value that has passed {@link WireTypes#checkValue}. A maybe becomes an array of
   * at most one element.
   */
  public void writeValue(ValueType type, Object stored) {
    switch (type.kind()) {
      case BOOLEAN -> writeBoolean((Boolean) stored);
      case BYTE -> writeByte((Integer) stored);
      case INT16, UINT16 -> writeShort((Integer) stored);
      case INT32, UINT32, HANDLE -> writeInt(((Number) stored).intValue());
      case INT64, UINT64 -> writeLong(((Number) stored).longValue());
      case DOUBLE -> writeLong(Double.doubleToRawLongBits((Double) stored));
      case STRING, OBJECT_PATH -> writeStoredString((String) stored);
      case SIGNATURE -> writeSignature((String) stored);
      case VARIANT -> writeVariant(((Variant) stored).type(), ((Variant) stored).value());
      case MAYBE, ARRAY -> writeArray(type.children().get(0), stored);
      case TUPLE -> writeTuple(type.children(), (List<?>) stored);
      case ENTRY -> writeEntry(type.children(), (Map.Entry<?, ?>) stored);
    }
  }

  /** Writes a value as {@link #writeValue} does, after the signature of its type on the wire. */
  public void writeVariant(ValueType type, Object stored) {
    writeSignature(type.toString());
    writeValue(type, stored);
  }

  /** The bytes written so far. */
  public int size() {
    return size;
  }

  /** Hands over what was written, and leaves this writer empty. */
  public Body finish(String signature) {
    Body body = new Body(signature, buffer.array(), size, buffer.order());
    buffer = ByteBuffer.allocate(0).order(buffer.order());
    size = 0;
    return body;
  }

  void writeSignature(String signature) {
    int length = signature.length();
    if (length > WireTypes.MAX_SIGNATURE_LENGTH) {
      throw new IllegalArgumentException("a signature passes D-Bus's limit of 255 characters");
    }
    int at = claim(1, length + 2);
    byte[] bytes = buffer.array();
    bytes[at] = (byte) length;
    for (int i = 0; i < length; i++) {
      bytes[at + 1 + i] = WireTypes.codeOnWire(signature.charAt(i));
    }
  }

  private void writeShort(int value) {
    int at = claim(2, 2);
    buffer.putShort(at, (short) value);
  }

  private void writeStoredString(String text) {
    byte[] encoded = text.getBytes(UTF_8);
    int at = claim(4, 4L + encoded.length + 1);
    buffer.putInt(at, encoded.length);
    System.arraycopy(encoded, 0, buffer.array(), at + 4, encoded.length);
  }

  private void writeArray(ValueType element, Object stored) {
    int mark = beginArray(WireTypes.alignment(element));
    if (stored instanceof Optional<?> maybe) {
      if (maybe.isPresent()) {
        writeValue(element, maybe.get());
      }
    } else {
      for (Object member : WireTypes.elements(stored)) {
        writeValue(element, member);
      }
    }
    endArray(mark);
  }

  private void writeTuple(List<ValueType> types, List<?> members) {
    beginStruct();
    for (int i = 0; i < types.size(); i++) {
      writeValue(types.get(i), members.get(i));
    }
  }

  private void writeEntry(List<ValueType> types, Map.Entry<?, ?> entry) {
    beginStruct();
    writeValue(types.get(0), entry.getKey());
    writeValue(types.get(1), entry.getValue());
  }

  /** Pads, makes room, and returns where the bytes go. It may replace {@link #buffer}. */
  private int claim(int alignment, long length) {
    int at = (size + alignment - 1) & -alignment;
    long end = at + length;
    if (end > buffer.capacity()) {
      grow(end);
    }
    size = (int) end;
    return at;
  }

  private void grow(long needed) {
    if (needed > WireTypes.MAX_MESSAGE_BYTES) {
      throw new IllegalArgumentException("a message passes D-Bus's limit of 128 MiB");
    }
    long ample = Math.max(needed + FIRST_CAPACITY, 2L * buffer.capacity());
    int capacity = (int) Math.min(ample, WireTypes.MAX_MESSAGE_BYTES);
    buffer = ByteBuffer.wrap(Arrays.copyOf(buffer.array(), capacity)).order(buffer.order());
  }
}
