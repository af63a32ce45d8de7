package org.dee4j.collections.internal;

/** A hash map from longs other than 0 to ints that are not negative. */
public final class LongIntMap {
  /** The value of a key that is not in the map. */
  public static final int ABSENT = -1;

  private static final long FREE = 0;
  private static final int LINE_BITS = 3;
  private static final long GOLDEN_RATIO = 0x9e37_79b9_7f4a_7c15L;

  private long[] keys;
  private int[] values;
  private int size;

  public LongIntMap() {
    this(0);
  }

  /** A map with room for about this many keys. */
  public LongIntMap(int expected) {
    keys = new long[4 * Integer.highestOneBit(Math.max(4, expected - 1))];
    values = new int[keys.length];
  }

  public int get(long key) {
    int index = probe(key);
    return keys[index] == FREE ? ABSENT : values[index];
  }

  public void put(long key, int value) {
    int index = probe(key);
    values[index] = value;
    if (keys[index] == FREE) {
      keys[index] = key;
      if (++size > keys.length / 8 * 5) {
        grow();
      }
    }
  }

  public void remove(long key) {
    int hole = probe(key);
    if (keys[hole] == FREE) {
      return;
    }
    size--;
    int mask = keys.length - 1;
    // Later entries of the run move up, so that no probe stops early at the hole.
    for (int index = (hole + 1) & mask; keys[index] != FREE; index = (index + 1) & mask) {
      if (((index - home(keys[index])) & mask) >= ((index - hole) & mask)) {
        keys[hole] = keys[index];
        values[hole] = values[index];
        hole = index;
      }
    }
    keys[hole] = FREE;
  }

  private int probe(long key) {
    int index = home(key);
    while (keys[index] != FREE && keys[index] != key) {
      index = (index + 1) & (keys.length - 1);
    }
    return index;
  }

  /** Keys mostly count up, so neighbours are kept on one cache line. */
  private int home(long key) {
    int mask = keys.length - 1;
    long line = ((key >>> LINE_BITS) * GOLDEN_RATIO) >>> Long.numberOfLeadingZeros(mask);
    return (int) (line ^ (key & ((1 << LINE_BITS) - 1)));
  }

  private void grow() {
    long[] oldKeys = keys;
    int[] oldValues = values;
    keys = new long[2 * oldKeys.length];
    values = new int[keys.length];
    for (int i = 0; i < oldKeys.length; i++) {
      if (oldKeys[i] != FREE) {
        int index = probe(oldKeys[i]);
        keys[index] = oldKeys[i];
        values[index] = oldValues[i];
      }
    }
  }
}
