package org.dee4j.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** Measures one workload in this JVM: {@code Fork LIBRARY CORPUS WORKLOAD}. Profile this one. */
public final class Fork {
  private static final int WARM_UP_ROUNDS = 5;
  private static final Duration WARM_UP_TIME = Duration.ofSeconds(3);
  private static final int ROUNDS = 7;

  /** The first also loads classes, which the median leaves out. */
  private static final int MEMORY_ROUNDS = 3;

  private Fork() {}

  public static void main(String[] args) throws IOException {
    JavaLibrary library = JavaLibrary.named(args[0]);
    Path corpus = Path.of(args[1]);
    Workload workload = Workload.labelled(args[2]);
    if (!workload.isShared()) {
      measure(library, workload, Item.readAll(corpus));
      return;
    }
    try (PrivateBus bus = new PrivateBus();
        LeaderProcess leader = new LeaderProcess(bus, workload, corpus)) {
      measure(SharingDriver.library(library, leader), workload, Item.readAll(corpus));
    }
  }

  private static void measure(JavaLibrary library, Workload workload, List<Item> items) {
    if (!workload.isMemory()) {
      warmUp(library, workload, items);
    }
    List<Measurement> rounds =
        Stream.generate(() -> library.round(workload, items))
            .limit(workload.isMemory() ? MEMORY_ROUNDS : ROUNDS)
            .toList();
    System.out.println(Measurement.median(rounds).driverLine());
  }

  private static void warmUp(JavaLibrary library, Workload workload, List<Item> items) {
    long end = System.nanoTime() + WARM_UP_TIME.toNanos();
    for (int round = 0; round < WARM_UP_ROUNDS || System.nanoTime() - end < 0; round++) {
      library.round(workload, items);
    }
  }
}
