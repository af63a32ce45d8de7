package org.dee4j.fuzz;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.HexFormat;
import java.util.List;
import java.util.logging.LogManager;

/** Gives inputs to a target, for either driver. */
final class Trial implements AutoCloseable {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  // What an input may cause to be allocated, with the target's own checks. A small heap alone
  // would not show an excess, since loaders report a full heap as a refusal.
  private static final long ALLOWANCE = 32 << 20;
  private static final long ALLOWANCE_PER_BYTE = 16 << 10;

  private final Target target;
  private final List<byte[]> seeds;

  /** Tries the seeds first, unmetered, as that loads the classes. */
  Trial(Target target) throws IOException {
    // Damaged input draws a flood of warnings.
    LogManager.getLogManager().reset();
    this.target = target;
    this.seeds = target.seeds();
    for (byte[] seed : seeds) {
      if (!target.accepts(seed)) {
        throw new AssertionError("a seed is refused: " + HexFormat.of().formatHex(seed));
      }
    }
  }

  List<byte[]> seeds() {
    return seeds;
  }

  boolean accepts(byte[] input) throws IOException {
    long before = THREADS.getCurrentThreadAllocatedBytes();
    boolean accepted = target.accepts(input);
    long allocated = THREADS.getCurrentThreadAllocatedBytes() - before;
    if (allocated > ALLOWANCE + ALLOWANCE_PER_BYTE * input.length) {
      throw new AssertionError(input.length + " bytes made it allocate " + allocated);
    }
    return accepted;
  }

  @Override
  public void close() throws IOException {
    target.close();
  }
}
