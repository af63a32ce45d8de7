package org.dee4j.benchmarks;

import java.util.function.LongSupplier;

/** Measures the part of a round between {@link #start} and {@link #stop}. */
final class Meter {
  private final LongSupplier gauge;
  private long started;
  private double figure = Double.NaN;

  Meter(Workload workload) {
    gauge = workload.isMemory() ? Meter::heapInUse : System::nanoTime;
  }

  void start() {
    // What the set-up left behind must not be collected at the workload's expense.
    System.gc();
    started = gauge.getAsLong();
  }

  void stop(int operations) {
    figure = (double) (gauge.getAsLong() - started) / operations;
  }

  /** Nanoseconds or bytes for an operation. */
  double figure() {
    return figure;
  }

  private static long heapInUse() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
