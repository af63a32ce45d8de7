package org.dee4j.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The installed libdee, through the program compiled from {@code libdee-bench.c}. */
record Libdee(Path program) implements Library {
  private static final int RUNS = 3;

  @Override
  public String name() {
    return "libdee";
  }

  @Override
  public boolean offers(Workload workload) {
    return workload != Workload.CSV_LOAD && !workload.isDurable();
  }

  @Override
  public Measurement measure(Workload workload, Path corpus)
      throws IOException, InterruptedException {
    // One workload there prints both memory figures, and they do not vary.
    String label = workload.isMemory() ? "memory" : workload.label();
    int wanted = workload.isMemory() ? 1 : RUNS;
    List<Measurement> runs = new ArrayList<>();
    while (runs.size() < wanted) {
      runs.add(run(new ProcessBuilder(program.toString(), corpus.toString(), label), workload));
    }
    return Measurement.median(runs);
  }

  private Measurement run(ProcessBuilder command, Workload workload)
      throws IOException, InterruptedException {
    if (!workload.isShared()) {
      return measureBy(command, workload);
    }
    try (PrivateBus bus = new PrivateBus()) {
      return measureBy(bus.confine(command), workload);
    }
  }
}
