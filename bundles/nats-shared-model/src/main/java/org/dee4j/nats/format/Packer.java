package org.dee4j.nats.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.dee4j.sharing.SharingException;

/** Writes numbers and bytes one after another. */
final class Packer {
  private static final int MAX_BYTES = Integer.MAX_VALUE - 64;
  private static final int LONGEST_NUMBER = 10;

  private byte[] bytes;
  private int size;

  Packer(long expectedBytes) {
    bytes = new byte[(int) Math.min(expectedBytes, MAX_BYTES)];
  }

  /** Seven bits a byte, the lowest first. */
  Packer number(long value) {
    reserve(LONGEST_NUMBER);
    long rest = value;
    while (rest >>> 7 != 0) {
      bytes[size++] = (byte) (rest | 0x80);
      rest >>>= 7;
    }
    bytes[size++] = (byte) rest;
    return this;
  }

  /** As {@link #number}, but short on both sides of zero. */
  Packer signed(long value) {
    return number((value << 1) ^ (value >> 63));
  }

  Packer flag(boolean value) {
    return number(value ? 1 : 0);
  }

  /** Eight bytes, the highest first. */
  Packer word(long value) {
    reserve(Long.BYTES);
    ByteBuffer.wrap(bytes).putLong(size, value);
    size += Long.BYTES;
    return this;
  }

  Packer text(String value) {
    return blob(value.getBytes(UTF_8));
  }

  Packer blob(byte[] value) {
    return number(value.length).raw(value, 0, value.length);
  }

  Packer raw(byte[] source, int from, int length) {
    reserve(length);
    System.arraycopy(source, from, bytes, size, length);
    size += length;
    return this;
  }

  byte[] toBytes() {
    return Arrays.copyOf(bytes, size);
  }

  private void reserve(int more) {
    long needed = (long) size + more;
    if (needed > MAX_BYTES) {
      throw new SharingException("a changeset or snapshot passes the limit of 2 GiB on NATS");
    }
    if (needed > bytes.length) {
      bytes = Arrays.copyOf(bytes, (int) Math.min(Math.max(needed, 2L * size), MAX_BYTES));
    }
  }
}
