package org.dee4j.gvariant.internal;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;

/**
 * Reads what a {@link Packer} wrote, and believes no length beyond the bytes that are there.
 * Whatever is malformed is an {@link IllegalArgumentException}. For one thread.
 */
public final class Unpacker {
  private final Iterator<byte[]> pieces;
  private final int from;
  private byte[] bytes;
  private int at;

  /** Reads an array from this index on. */
  public Unpacker(byte[] bytes, int from) {
    this(bytes, from, Collections.emptyIterator());
  }

  /** Goes on in the pieces that a packer was drained into, each from the same index. */
  public Unpacker(byte[] first, int from, Iterator<byte[]> pieces) {
    this.bytes = first;
    this.from = from;
    this.at = from;
    this.pieces = pieces;
  }

  /** The index in the array that is being read. */
  public int position() {
    return at;
  }

  public long number() {
    long value = 0;
    for (int shift = 0; shift < Long.SIZE; shift += 7) {
      int index = skip(1);
      byte part = bytes[index];
      value |= (part & 0x7fL) << shift;
      if (part >= 0 && (shift < Long.SIZE - 1 || part <= 1)) {
        return value;
      }
    }
    throw new IllegalArgumentException("a number does not end within 64 bits");
  }

  public long signed() {
    long folded = number();
    return (folded >>> 1) ^ -(folded & 1);
  }

  public int below(int limit) {
    long value = number();
    if (value < 0 || value >= limit) {
      throw new IllegalArgumentException(
          "it has " + Long.toUnsignedString(value) + " where the limit is " + (limit - 1));
    }
    return (int) value;
  }

  /** The number of things to come in this array, of which each takes a byte at least. */
  public int count() {
    return below(bytes.length - at + 1);
  }

  public boolean flag() {
    return below(2) == 1;
  }

  public long word() {
    int index = skip(Long.BYTES);
    return ByteBuffer.wrap(bytes).getLong(index);
  }

  /** A text that is fit for a cell. */
  public String text() {
    int start = skipBlob();
    return ValueDecoder.text(bytes, start, at - start);
  }

  public byte[] blob() {
    int start = skipBlob();
    return Arrays.copyOfRange(bytes, start, at);
  }

  /** A blob that holds a value in GVariant's binary form. */
  Object value(Layout layout) {
    int start = skipBlob();
    return new Slice(layout, bytes, start, at).value();
  }

  public boolean hasMore() {
    while (at == bytes.length && pieces.hasNext()) {
      bytes = pieces.next();
      at = from;
    }
    return at < bytes.length;
  }

  /** Checks that nothing is left. */
  public void end() {
    if (hasMore()) {
      throw new IllegalArgumentException("it goes on after its end");
    }
  }

  private int skipBlob() {
    return skip(below(Integer.MAX_VALUE));
  }

  /** Returns where the bytes begin. It may replace {@link #bytes}. */
  private int skip(int length) {
    if (length > bytes.length - at && (!hasMore() || length > bytes.length - at)) {
      throw new IllegalArgumentException("it is cut short");
    }
    at += length;
    return at - length;
  }
}
