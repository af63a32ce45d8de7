package org.dee4j.nats.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** Reads what a {@link Packer} wrote, and believes no length beyond the bytes that are there. */
final class Unpacker {
  private final byte[] bytes;
  private int at;

  Unpacker(byte[] bytes, int from) {
    this.bytes = bytes;
    this.at = from;
  }

  int position() {
    return at;
  }

  long number() {
    long value = 0;
    for (int shift = 0; shift < Long.SIZE; shift += 7) {
      byte part = bytes[skip(1)];
      value |= (part & 0x7fL) << shift;
      if (part >= 0) {
        return value;
      }
    }
    throw new IllegalArgumentException("a number does not end");
  }

  long signed() {
    long folded = number();
    return (folded >>> 1) ^ -(folded & 1);
  }

  int below(int limit) {
    long value = number();
    if (value < 0 || value >= limit) {
      throw new IllegalArgumentException(
          "it has " + Long.toUnsignedString(value) + " where the limit is " + (limit - 1));
    }
    return (int) value;
  }

  /** The number of things to come, of which each takes a byte at least. */
  int count() {
    return below(bytes.length - at + 1);
  }

  boolean flag() {
    return below(2) == 1;
  }

  long word() {
    return ByteBuffer.wrap(bytes).getLong(skip(Long.BYTES));
  }

  String text() {
    int length = count();
    return new String(bytes, skip(length), length, UTF_8);
  }

  byte[] blob() {
    int from = skip(count());
    return Arrays.copyOfRange(bytes, from, at);
  }

  void end() {
    if (at != bytes.length) {
      throw new IllegalArgumentException("it goes on after its end");
    }
  }

  private int skip(int length) {
    if (length > bytes.length - at) {
      throw new IllegalArgumentException("it is cut short");
    }
    at += length;
    return at - length;
  }
}
