package org.dee4j.benchmarks.work;

/** The random numbers of {@code libdee-bench.c}, so that every driver does the same work. */
public final class Dice {
  private long state = 1;

  /** A number from 0 up to, but without, the bound. */
  public int next(int bound) {
    state = state * 6364136223846793005L + 1442695040888963407L;
    return (int) (state >>> 33) % bound;
  }
}
