package org.dee4j.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.dee4j.benchmarks.sharing.PrivateBus;
import org.dee4j.benchmarks.work.Job;
import org.dee4j.benchmarks.work.Measurement;

/** The installed libdee, through the program compiled from {@code libdee-bench.c}. */
record Libdee(Path program) implements Library {
  static final String NAME = "libdee";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public boolean offers(Job job) {
    return !job.grown() && (job.workload().grows() || job.workload().isShared());
  }

  @Override
  public List<Measurement> measure(Job job, Path corpus, Options options)
      throws IOException, InterruptedException {
    if (job.workload().isMemory()) {
      // One workload there prints both memory figures, and they do not vary.
      return run(job, corpus, "memory").stream()
          .filter(each -> each.label().equals(job.label()))
          .toList();
    }
    return new Schedule(options.effort()).measure(() -> run(job, corpus, job.label()));
  }

  private List<Measurement> run(Job job, Path corpus, String label)
      throws IOException, InterruptedException {
    ProcessBuilder command = new ProcessBuilder(program.toString(), corpus.toString(), label);
    if (!job.workload().isShared()) {
      return measureBy(command, job);
    }
    try (PrivateBus bus = new PrivateBus()) {
      return measureBy(bus.confine(command), job);
    }
  }
}
