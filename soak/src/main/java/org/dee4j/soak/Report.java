package org.dee4j.soak;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What was done, what the long-lived peer held after each round, and what went wrong. */
final class Report {
  /** The heap varies with the number of rows, and caches fill for a while. */
  private static final double HEAP_MARGIN = 1.25;

  /** Timers, selectors and embedded jars are started or opened at their first use. */
  private static final Map<String, Integer> MARGINS = Map.of("threads", 2, "descriptors", 4);

  private final Map<String, Long> counts = new TreeMap<>();
  private final Map<String, List<Long>> gauges = new LinkedHashMap<>();
  private final List<String> failures = new ArrayList<>();

  synchronized void count(String what, long more) {
    counts.merge(what, more, Long::sum);
  }

  synchronized void fail(String failure) {
    failures.add(failure);
  }

  synchronized boolean hasFailed() {
    return !failures.isEmpty();
  }

  /** Takes words of the form {@code name=value}. */
  synchronized void sample(List<String> readings) {
    for (String reading : readings) {
      String[] parts = reading.split("=", 2);
      gauges.computeIfAbsent(parts[0], name -> new ArrayList<>()).add(Long.valueOf(parts[1]));
    }
  }

  /** Compares the last sample with the one a quarter of the way in, and prints it all. */
  synchronized void finish() {
    System.out.println();
    counts.forEach((what, count) -> System.out.printf("%-36s %,10d%n", what, count));
    System.out.printf("%n%-25s %10s %10s %10s%n", "", "early", "end", "limit");
    gauges.forEach(
        (name, samples) -> {
          long early = samples.get((samples.size() - 1) / 4);
          long end = samples.get(samples.size() - 1);
          long limit =
              name.startsWith("heap")
                  ? (long) (early * HEAP_MARGIN)
                  : early + MARGINS.getOrDefault(name, 0);
          System.out.printf("%-25s %,10d %,10d %,10d%n", name, early, end, limit);
          if (end > limit) {
            fail(name + " rose from " + early + " to " + end);
          }
        });
    System.out.println();
    failures.forEach(failure -> System.out.println("FAILED: " + failure));
    if (failures.isEmpty()) {
      System.out.println(
          "Passed: the replicas agree, every acknowledged edit held, nothing leaks.");
    }
  }
}
