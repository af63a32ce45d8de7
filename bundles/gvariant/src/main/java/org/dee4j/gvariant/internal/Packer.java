package org.dee4j.gvariant.internal;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Consumer;

/** Writes numbers and bytes one after another. For one thread. */
public final class Packer {
  private static final int LONGEST_NUMBER = 10;

  private final int limit;
  private final Consumer<Packer> whenFull;
  private byte[] bytes;
  private int size;
  private long drained;

  /**
   * Starts with room for the expected bytes.
   *
   * @param whenFull is called before a value that might pass the limit, to throw or to {@link
   *     #drain}; if it returns, the value is written whatever its size
   */
  public Packer(long expectedBytes, int limit, Consumer<Packer> whenFull) {
    this.bytes = new byte[(int) Math.min(expectedBytes, limit)];
    this.limit = limit;
    this.whenFull = whenFull;
  }

  /** Seven bits a byte, the lowest first. */
  public Packer number(long value) {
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
  public Packer signed(long value) {
    return number(zigzag(value));
  }

  public Packer flag(boolean value) {
    return number(value ? 1 : 0);
  }

  /** Eight bytes, the highest first. */
  public Packer word(long value) {
    reserve(Long.BYTES);
    ByteBuffer.wrap(bytes).putLong(size, value);
    size += Long.BYTES;
    return this;
  }

  public Packer text(String value) {
    return blob(value.getBytes(StandardCharsets.UTF_8));
  }

  public Packer blob(byte[] value) {
    return number(value.length).raw(value, 0, value.length);
  }

  public Packer raw(byte[] source, int from, int length) {
    reserve(length);
    System.arraycopy(source, from, bytes, size, length);
    size += length;
    return this;
  }

  /** How many bytes it holds. */
  public int size() {
    return size;
  }

  /** How many bytes it has ever been given. */
  public long written() {
    return drained + size;
  }

  /** Returns the bytes that it holds, and starts afresh. */
  public byte[] drain() {
    byte[] held = Arrays.copyOf(bytes, size);
    drained += size;
    size = 0;
    if (bytes.length > limit) {
      bytes = new byte[0];
    }
    return held;
  }

  /** The bytes that {@link #number} takes. */
  static int sizeOf(long number) {
    return (Long.SIZE - Long.numberOfLeadingZeros(number | 1) + 6) / 7;
  }

  static long zigzag(long value) {
    return (value << 1) ^ (value >> 63);
  }

  private void reserve(int more) {
    if (more > bytes.length - size) {
      makeRoom(more);
    }
  }

  private void makeRoom(int more) {
    if (more > limit - size) {
      whenFull.accept(this);
    }
    if (more > bytes.length - size) {
      bytes = Arrays.copyOf(bytes, Math.max(size + more, (int) Math.min(2L * bytes.length, limit)));
    }
  }
}
