package org.dee4j.gvariant.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Numbers of 1, 2, 4 or 8 bytes in an array. */
final class LittleEndian {
  private static final VarHandle CHARS = view(char[].class);
  private static final VarHandle INTS = view(int[].class);
  private static final VarHandle LONGS = view(long[].class);

  private LittleEndian() {}

  /** Reads without extending the sign. */
  static long get(byte[] bytes, int at, int width) {
    return switch (width) {
      case 1 -> bytes[at] & 0xff;
      case 2 -> (char) CHARS.get(bytes, at);
      case 4 -> Integer.toUnsignedLong((int) INTS.get(bytes, at));
      default -> (long) LONGS.get(bytes, at);
    };
  }

  static void put(byte[] bytes, int at, int width, long bits) {
    switch (width) {
      case 1 -> bytes[at] = (byte) bits;
      case 2 -> CHARS.set(bytes, at, (char) bits);
      case 4 -> INTS.set(bytes, at, (int) bits);
      default -> LONGS.set(bytes, at, bits);
    }
  }

  private static VarHandle view(Class<?> array) {
    return MethodHandles.byteArrayViewVarHandle(array, ByteOrder.LITTLE_ENDIAN);
  }
}
