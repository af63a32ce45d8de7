package org.dee4j.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.List;

/** A library under measurement, each time in a process of its own. */
interface Library {
  String name();

  boolean offers(Workload workload);

  Measurement measure(Workload workload, Path corpus) throws IOException, InterruptedException;

  /** Runs a driver's process to its end, and reads its figure. */
  default Measurement measureBy(ProcessBuilder command, Workload workload)
      throws IOException, InterruptedException {
    Process process = command.redirectError(Redirect.INHERIT).start();
    try (BufferedReader output = process.inputReader(UTF_8)) {
      List<String> lines = output.lines().toList();
      if (process.waitFor() != 0) {
        throw new IllegalStateException(name() + " failed in " + workload.label());
      }
      return Measurement.parse(workload, name(), lines);
    } finally {
      process.destroy();
    }
  }
}
