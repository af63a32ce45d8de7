package org.dee4j.gvariant.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.Objects;
import org.dee4j.value.ValueType;

/**
 * The bytes of one value, not yet read. Each step into it checks what it passes, and throws {@link
 * IllegalArgumentException}, with the cause and the offset, at whatever is not in normal form.
 */
public final class Slice {
  final Layout layout;
  final byte[] bytes;
  final int from;
  final int to;

  Slice(Layout layout, byte[] bytes, int from, int to) {
    this.layout = layout;
    this.bytes = bytes;
    this.from = from;
    this.to = to;
    if (layout.isFixed() && size() != layout.fixedSize) {
      throw malformed("a value that takes " + layout.fixedSize + " bytes has " + size());
    }
  }

  /** A range of bytes that is to hold exactly one value. The array is not copied. */
  public static Slice of(Layout layout, byte[] bytes, int from, int to) {
    Objects.checkFromToIndex(from, to, bytes.length);
    return new Slice(layout, bytes, from, to);
  }

  public ValueType type() {
    return layout.type;
  }

  /** The whole value, checked against the limits of a cell and in its stored form. */
  public Object value() {
    return ValueDecoder.decode(this);
  }

  /** The elements of an array, or the members of a tuple or entry. */
  public Children children() {
    return new Children(this);
  }

  /** What a variant holds. */
  public Slice unbox() {
    int separator = to - 1;
    while (separator >= from && bytes[separator] != 0) {
      separator--;
    }
    int length = to - separator - 1;
    if (separator < from || length > ValueType.MAX_BYTES) {
      throw malformed("a variant does not end in a type");
    }
    Layout content;
    try {
      content = Layout.of(new String(bytes, separator + 1, length, ISO_8859_1));
    } catch (IllegalArgumentException e) {
      throw malformed("in a variant, " + e.getMessage());
    }
    return new Slice(content, bytes, from, separator);
  }

  /** What a variant holds, which must be of this type. Quicker than {@link #unbox()}. */
  public Slice unbox(Layout expected) {
    byte[] signature = expected.signature;
    int separator = to - signature.length - 1;
    if (separator < from
        || bytes[separator] != 0
        || !Arrays.equals(bytes, separator + 1, to, signature, 0, signature.length)) {
      throw malformed("a variant does not hold the type " + expected.type);
    }
    return new Slice(expected, bytes, from, separator);
  }

  /** How many bytes the value takes. */
  public int size() {
    return to - from;
  }

  IllegalArgumentException malformed(String cause) {
    return malformed(cause, from);
  }

  static IllegalArgumentException malformed(String cause, int at) {
    return new IllegalArgumentException(cause + " (at byte " + at + ")");
  }
}
