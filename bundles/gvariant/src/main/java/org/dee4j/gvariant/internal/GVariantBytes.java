package org.dee4j.gvariant.internal;

import org.dee4j.value.ValueType;

/** One value to and from bytes. For many of a type, keep a {@link Layout} and use it directly. */
public final class GVariantBytes {
  private GVariantBytes() {}

  /** The bytes of a value that is already in its stored form. */
  public static byte[] encode(ValueType type, Object stored) {
    BinaryWriter out = new BinaryWriter();
    out.write(Layout.of(type), stored);
    return out.toByteArray();
  }

  /**
   * The value that fills a range of bytes, checked and in its stored form. The range may begin
   * anywhere: alignment counts from its start.
   *
   * @throws IllegalArgumentException unless the bytes are in normal form and within a cell's limits
   */
  public static Object decode(ValueType type, byte[] bytes, int from, int to) {
    return Slice.of(Layout.of(type), bytes, from, to).value();
  }
}
