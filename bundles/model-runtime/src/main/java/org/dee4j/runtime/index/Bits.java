package org.dee4j.runtime.index;

import java.util.BitSet;

/** A set of ids as plain words, for loops in which {@link BitSet}'s checks would cost the most. */
final class Bits {
  private Bits() {}

  static long[] below(int limit) {
    return new long[limit / Long.SIZE + 1];
  }

  static boolean has(long[] bits, int id) {
    return (bits[id >>> 6] & 1L << id) != 0;
  }

  /** Sets a bit, and returns 1 if it was clear, else 0. */
  static int add(long[] bits, int id) {
    long word = bits[id >>> 6];
    bits[id >>> 6] = word | 1L << id;
    return (int) (~word >>> id) & 1;
  }

  static void remove(long[] bits, int id) {
    bits[id >>> 6] &= ~(1L << id);
  }

  static long[] of(int[] ids, int limit) {
    long[] bits = below(limit);
    for (int id : ids) {
      bits[id >>> 6] |= 1L << id;
    }
    return bits;
  }
}
