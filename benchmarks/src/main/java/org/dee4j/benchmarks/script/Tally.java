package org.dee4j.benchmarks.script;

/** Counts hits, and adds up the cell that was read of each. */
public final class Tally {
  private long hits;
  private long sum;

  public void add(long category) {
    hits++;
    sum += category;
  }

  public long hits() {
    return hits;
  }

  public long sum() {
    return sum;
  }
}
