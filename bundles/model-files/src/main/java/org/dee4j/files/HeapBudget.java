package org.dee4j.files;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;

/** Stops a load while there is still heap for the model to take the rows, and for other threads. */
final class HeapBudget {
  /** What a model takes beside the values that it is handed, with room for its arrays to grow. */
  private static final int BYTES_PER_ROW = 40;

  private static final int BYTES_PER_CELL = 16;

  private final Path file;
  private long reserve = Runtime.getRuntime().maxMemory() / 16;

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

  /** Refuses a file at once if it cannot fit even at four bytes of file for one of heap. */
  void admit(long fileSize) throws LoadException {
    if (fileSize / 4 > Runtime.getRuntime().maxMemory()) {
      throw exceeded(file);
    }
  }

  /** Sets aside what a row will take in the model. */
  void addRow(int cells) {
    reserve += BYTES_PER_ROW + (long) BYTES_PER_CELL * cells;
  }

  /** Ends the load if the heap is short, or the thread interrupted. */
  void check() throws IOException {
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
