package org.dee4j.collections.internal;

/**
 * Stops a load while there is still heap for the model to take the rows, and for other threads. It
 * throws the {@link OutOfMemoryError} early, since one large value can cause a real one anyway.
 */
public final class HeapBudget {
  /** What a model takes beside the values that it is handed, with room for its arrays to grow. */
  private static final int BYTES_PER_ROW = 40;

  private static final int BYTES_PER_CELL = 16;

  /** Small, as a cell of many little values takes dozens of times its bytes. */
  private static final int CHECK_EVERY_BYTES = 64 << 10;

  private final Runtime runtime = Runtime.getRuntime();
  private long reserve = runtime.maxMemory() / 16;
  private long unchecked;

  /** What to tell a user of an {@link OutOfMemoryError}. */
  public static String exceeded() {
    return "too large for the heap of "
        + (Runtime.getRuntime().maxMemory() >> 20)
        + " MiB; give Java more with -Xmx in JAVA_OPTS";
  }

  /** Refuses a file at once if it cannot fit even at four bytes of file for one of heap. */
  public void admit(long fileSize) {
    if (fileSize / 4 > runtime.maxMemory()) {
      throw new OutOfMemoryError(exceeded());
    }
  }

  /** Sets aside what a row will take in the model, and checks now and then. */
  public void addRow(int cells) {
    reserve += BYTES_PER_ROW + (long) BYTES_PER_CELL * cells;
    addBytes(BYTES_PER_CELL * cells);
  }

  /** Counts bytes that are about to become rows, and checks now and then. */
  public void addBytes(int bytes) {
    unchecked += bytes;
    if (unchecked >= CHECK_EVERY_BYTES) {
      check();
    }
  }

  /** Ends the load if the heap is short. */
  public void check() {
    unchecked = 0;
    if (free() < reserve) {
      System.gc();
      // The margin keeps a load near the limit from collecting at every check.
      if (free() < reserve + reserve / 4) {
        throw new OutOfMemoryError(exceeded());
      }
    }
  }

  private long free() {
    return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
  }
}
