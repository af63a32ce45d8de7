package org.dee4j.collections.internal;

import java.util.Arrays;

/** How arrays grow. */
public final class Capacity {
  private static final int SMALLEST = 8;

  private Capacity() {}

  /**
   * A length for an array that has outgrown its own: half as much again, which bounds the slack.
   */
  public static int grown(int length, int needed) {
    return Math.max(needed, Math.max(SMALLEST, length + (length >> 1)));
  }

  /** This array or, if it has no such index, a longer copy. */
  public static int[] covering(int[] array, int index) {
    return index < array.length ? array : Arrays.copyOf(array, grown(array.length, index + 1));
  }
}
