package org.dee4j.resources;

/** Stops a load before the heap is full, when the error would strike any thread. */
final class HeapWatch {
  /** Small, as a cell of many little values takes dozens of times its bytes. */
  private static final int CHECK_EVERY_BYTES = 64 << 10;

  private final Runtime runtime = Runtime.getRuntime();
  private final long reserve = runtime.maxMemory() / 10;
  private long unchecked;

  /** Counts bytes that are about to become rows. */
  void admit(int bytes) {
    unchecked += bytes;
    if (unchecked < CHECK_EVERY_BYTES) {
      return;
    }
    unchecked = 0;
    if (free() < reserve) {
      System.gc();
      // The margin keeps a load near the limit from collecting at every check.
      if (free() < reserve + reserve / 2) {
        throw new OutOfMemoryError("the model would fill the heap");
      }
    }
  }

  private long free() {
    return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
  }
}
