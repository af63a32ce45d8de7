package org.dee4j.collections.internal;

import java.util.function.IntPredicate;

/** Binary search over anything that has positions. */
public final class Bisection {
  private Bisection() {}

  /**
   * The first position below {@code size} that passes, or else size. All after it must pass too.
   */
  public static int first(int size, IntPredicate passes) {
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (passes.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
