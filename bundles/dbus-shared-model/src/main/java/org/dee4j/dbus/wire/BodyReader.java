package org.dee4j.dbus.wire;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dee4j.value.ValueType;
import org.dee4j.value.ValueType.Kind;
import org.dee4j.value.Variant;

/**
 * Decodes a body, trusting none of it: every method throws {@link MalformedMessageException} if the
 * bytes are not what it is asked to read. The caller compares the message's signature first. For
 * one thread.
 */
public final class BodyReader {
  private static final char REPLACEMENT_CHARACTER = 0xfffd;

  private final byte[] bytes;
  private final ByteBuffer numbers;
  private final int size;
  private int position;

  BodyReader(byte[] bytes, int size, ByteOrder order) {
    this.bytes = bytes;
    this.numbers = ByteBuffer.wrap(bytes).order(order);
    this.size = size;
  }

  /** Reads a {@code y}, from 0 to 255. */
  public int readByte() {
    return bytes[take(1, 1)] & 0xff;
  }

  public boolean readBoolean() {
    int value = readInt();
    if (value != 0 && value != 1) {
      throw malformed("a boolean is " + value);
    }
    return value == 1;
  }

  /** Reads an {@code i}, or the bits of a {@code u}. */
  public int readInt() {
    return numbers.getInt(take(4, 4));
  }

  /** Reads an {@code x}, or the bits of a {@code t}. */
  public long readLong() {
    return numbers.getLong(take(8, 8));
  }

  /** Reads an {@code s} or an {@code o}. */
  public String readString() {
    int length = readInt();
    int at = takeText(length);
    String text = new String(bytes, at, length, UTF_8);
    // The quick decoder marks what is wrong with a character that a text may also hold by right.
    if (text.indexOf(REPLACEMENT_CHARACTER) >= 0) {
      checkUtf8(at, length);
    }
    if (text.indexOf(0) >= 0) {
      throw malformed("a text holds a NUL character");
    }
    return text;
  }

  /** Starts an array, and returns its end, to pass to {@link #hasMore}. */
  public int beginArray(int elementAlignment) {
    long length = Integer.toUnsignedLong(readInt());
    take(elementAlignment, 0);
    if (length > WireTypes.MAX_ARRAY_BYTES) {
      throw malformed("an array of " + length + " bytes passes the limit of 64 MiB");
    }
    if (length > size - position) {
      throw malformed("an array of " + length + " bytes runs past the end of the message");
    }
    return position + (int) length;
  }

  /** Whether the array that ends there has another element. */
  public boolean hasMore(int end) {
    if (position > end) {
      throw malformed("an element runs past the end of its array");
    }
    return position < end;
  }

  /** Starts a struct or a dictionary entry. */
  public void beginStruct() {
    take(8, 0);
  }

  /** Reads a value in its checked stored form, with its maybes restored from arrays. */
  public Object readValue(ValueType type) {
    int start = position;
    Object value = read(type, 0);
    boolean isStoredForm =
        switch (type.kind()) {
          case STRING -> position - start <= ValueType.MAX_BYTES;
          case OBJECT_PATH, SIGNATURE -> false;
          default -> type.isBasic();
        };
    try {
      return isStoredForm ? value : type.check(value);
    } catch (IllegalArgumentException e) {
      throw refused(e);
    }
  }

  /** Reads a variant that must hold this type as it is on the wire, and returns its value. */
  public Object readVariant(ValueType expected) {
    String wanted = expected.toString();
    int length = readByte();
    int at = takeText(length);
    boolean same = length == wanted.length();
    for (int i = 0; same && i < length; i++) {
      same = bytes[at + i] == WireTypes.codeOnWire(wanted.charAt(i));
    }
    if (!same) {
      String found = new String(bytes, at, length, ISO_8859_1).replaceAll("[^!-~]", "?");
      throw malformed("a variant holds the type " + found + ", not " + WireTypes.onWire(expected));
    }
    return readValue(expected);
  }

  /** Reads a variant of any type. */
  public Variant readVariant() {
    return readNestedVariant(0);
  }

  /** Checks that nothing is left. */
  public void expectEnd() {
    if (position != size) {
      throw malformed((size - position) + " bytes follow the last argument");
    }
  }

  /** Reads a value in a form that {@link ValueType#check} takes. */
  private Object read(ValueType type, int depth) {
    if (depth > ValueType.MAX_DEPTH) {
      throw malformed("a value passes the limit of " + ValueType.MAX_DEPTH + " levels of nesting");
    }
    return switch (type.kind()) {
      case BOOLEAN -> readBoolean();
      case BYTE -> readByte();
      case INT16 -> (int) numbers.getShort(take(2, 2));
      case UINT16 -> (int) numbers.getChar(take(2, 2));
      case INT32, HANDLE -> readInt();
      case UINT32 -> Integer.toUnsignedLong(readInt());
      case INT64 -> readLong();
      case UINT64 -> unsigned(readLong());
      case DOUBLE -> Double.longBitsToDouble(readLong());
      case STRING, OBJECT_PATH -> readString();
      case SIGNATURE -> readSignature();
      case VARIANT -> readNestedVariant(depth + 1);
      case MAYBE -> readMaybe(type.children().get(0), depth + 1);
      case ARRAY -> readArray(type.children().get(0), depth + 1);
      case TUPLE -> readTuple(type.children(), depth + 1);
      case ENTRY -> readEntry(type.children(), depth + 1);
    };
  }

  private Variant readNestedVariant(int depth) {
    String signature = readSignature();
    try {
      ValueType type = ValueType.of(signature);
      WireTypes.checkInsideVariant(type);
      return Variant.of(type, read(type, depth));
    } catch (MalformedMessageException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      throw refused(e);
    }
  }

  private Optional<Object> readMaybe(ValueType element, int depth) {
    int end = beginArray(WireTypes.alignment(element));
    Optional<Object> maybe = hasMore(end) ? Optional.of(read(element, depth)) : Optional.empty();
    if (hasMore(end)) {
      throw malformed("the array for a maybe holds more than one element");
    }
    return maybe;
  }

  private Object readArray(ValueType element, int depth) {
    int end = beginArray(WireTypes.alignment(element));
    if (element.kind() == Kind.BYTE) {
      return Arrays.copyOfRange(bytes, take(1, end - position), end);
    }
    List<Object> elements = new ArrayList<>();
    while (hasMore(end)) {
      elements.add(read(element, depth));
    }
    return elements;
  }

  private List<Object> readTuple(List<ValueType> types, int depth) {
    // It takes no bytes, so an array of them would never end.
    if (types.isEmpty()) {
      throw malformed("D-Bus has no empty tuple");
    }
    beginStruct();
    List<Object> members = new ArrayList<>(types.size());
    for (ValueType type : types) {
      members.add(read(type, depth));
    }
    return members;
  }

  private Map.Entry<Object, Object> readEntry(List<ValueType> types, int depth) {
    beginStruct();
    return Map.entry(read(types.get(0), depth), read(types.get(1), depth));
  }

  /** Reads a {@code g}, and leaves its syntax to the caller. */
  String readSignature() {
    int length = readByte();
    return new String(bytes, takeText(length), length, ISO_8859_1);
  }

  private static BigInteger unsigned(long bits) {
    BigInteger low = BigInteger.valueOf(bits & Long.MAX_VALUE);
    return bits < 0 ? low.setBit(Long.SIZE - 1) : low;
  }

  private void checkUtf8(int at, int length) {
    try {
      UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, at, length));
    } catch (CharacterCodingException e) {
      throw new MalformedMessageException("a text is not valid UTF-8, at byte " + at, e);
    }
  }

  private int takeText(int unsignedLength) {
    int at = take(1, Integer.toUnsignedLong(unsignedLength) + 1);
    if (bytes[position - 1] != 0) {
      throw malformed("a text does not end in NUL");
    }
    return at;
  }

  /** Passes the padding and this many bytes, and returns where those begin. */
  private int take(int alignment, long length) {
    int at = (position + alignment - 1) & -alignment;
    if (at + length > size) {
      throw malformed("a value of " + length + " bytes runs past the end of the message");
    }
    for (; position < at; position++) {
      if (bytes[position] != 0) {
        throw malformed("the padding is not zero");
      }
    }
    position = at + (int) length;
    return at;
  }

  private MalformedMessageException malformed(String cause) {
    return new MalformedMessageException(cause + ", at byte " + position);
  }

  private MalformedMessageException refused(IllegalArgumentException cause) {
    return new MalformedMessageException(cause.getMessage() + ", at byte " + position, cause);
  }
}
