package org.dee4j.files;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;

/** Stops a load while there is still heap for the model to take the rows, and for other threads. */
final class HeapBudget {
  private static final int CHECK_EVERY_BYTES = 1 << 20;
  private static final int BYTES_PER_ROW = 96;
  private static final int BYTES_PER_CELL = 24;

  private final Path file;
  private long reserve = Runtime.getRuntime().maxMemory() / 10;
  private long unchecked;

  HeapBudget(Path file) {
    this.file = file;
  }

  static LoadException exceeded(Path file) {
    return new LoadException(
        file,
        "too large for the heap of "
            + (Runtime.getRuntime().maxMemory() >> 20)
            + " MiB; split the file, or give Java more with -Xmx in JAVA_OPTS");
  }

  /** Refuses a file at once if it cannot fit even at two bytes of file for one of heap. */
  void admit(long fileSize) throws LoadException {
    if (fileSize / 2 > Runtime.getRuntime().maxMemory()) {
      throw exceeded(file);
    }
  }

  /** Counts a row that is now held, and sets aside what its copy in the model will take. */
  void addRow(int cells, long characters) throws IOException {
    long copy = BYTES_PER_ROW + (long) BYTES_PER_CELL * cells;
    reserve += copy;
    unchecked += copy + characters;
    if (unchecked < CHECK_EVERY_BYTES) {
      return;
    }
    unchecked = 0;
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException(file + ": the load was interrupted");
    }
    if (free() < reserve) {
      System.gc();
      // The margin keeps a load near the limit from collecting at every check.
      if (free() < reserve + reserve / 4) {
        throw exceeded(file);
      }
    }
  }

  private static long free() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
  }
}
