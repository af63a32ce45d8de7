package org.dee4j.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dee4j.benchmarks.work.Job;
import org.dee4j.benchmarks.work.Measurement;

/** A library under measurement, each time in a process of its own. */
interface Library {
  String name();

  boolean offers(Job job);

  /** The job's figure, and any that go beside it. */
  List<Measurement> measure(Job job, Path corpus, Options options)
      throws IOException, InterruptedException;

  /**
   * Runs a driver's process to its end, and reads its figures. What else it prints is passed on.
   */
  default List<Measurement> measureBy(ProcessBuilder command, Job job)
      throws IOException, InterruptedException {
    Process process = command.redirectError(Redirect.INHERIT).start();
    List<Measurement> figures = new ArrayList<>();
    try (BufferedReader output = process.inputReader(UTF_8)) {
      output
          .lines()
          .forEach(
              line ->
                  Measurement.parse(job, name(), line)
                      .ifPresentOrElse(figures::add, () -> System.err.println(line)));
      if (process.waitFor() != 0
          || figures.stream().noneMatch(each -> each.label().equals(job.label()))) {
        throw new IllegalStateException(name() + " failed in " + job.label());
      }
      return figures;
    } finally {
      process.destroy();
    }
  }
}
