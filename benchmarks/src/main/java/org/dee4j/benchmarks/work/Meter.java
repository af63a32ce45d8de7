package org.dee4j.benchmarks.work;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Measures the part of a round between {@link #start} and {@link #stop}. */
public final class Meter {
  private final Workload workload;
  private final boolean warmingUp;
  private final Map<String, Double> figures = new LinkedHashMap<>();
  private long started;

  /** A meter for warming up spends no time on collections. */
  public Meter(Workload workload, boolean warmingUp) {
    this.workload = workload;
    this.warmingUp = warmingUp;
  }

  public void start() {
    // What the set-up left behind must not be collected at the workload's expense.
    if (!warmingUp && !workload.isMemory()) {
      System.gc();
    }
    started = gauge();
  }

  /** Records the workload's figure, and returns it: nanoseconds or bytes for an operation. */
  public double stop(long operations) {
    return stop(workload.label(), operations);
  }

  /** As {@link #stop(long)}, for a figure that goes beside the workload's own. */
  public double stop(String label, long operations) {
    double figure = (double) (gauge() - started) / operations;
    record(label, figure);
    return figure;
  }

  /** Records a figure that the driver worked out itself, in the workload's unit. */
  public void record(String label, double figure) {
    figures.put(label, figure);
  }

  public List<Measurement> measurements(String library, long sum) {
    String checksum = workload.isMemory() ? Measurement.NO_CHECKSUM : Long.toString(sum);
    return figures.entrySet().stream()
        .map(
            each ->
                new Measurement(each.getKey(), library, each.getValue(), workload.unit(), checksum))
        .toList();
  }

  private long gauge() {
    return workload.isMemory() ? heapInUse() : System.nanoTime();
  }

  private static long heapInUse() {
    System.gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
        .sum();
  }
}
