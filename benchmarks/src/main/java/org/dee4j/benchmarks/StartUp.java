package org.dee4j.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.dee4j.benchmarks.work.Jvm;
import org.dee4j.benchmarks.work.Measurement;
import org.dee4j.benchmarks.work.Scratch;
import org.dee4j.benchmarks.work.Workload;

/**
 * {@code start-up}: one command in {@code ./dee4j}, and one in a bare Felix with Gogo, in turns.
 */
final class StartUp {
  /** The first may build, and the second may still fill a cache. */
  private static final int UNTIMED_RUNS = 2;

  private static final int EFFORT = 8;
  private static final int PATIENCE_MINUTES = 10;

  /** A command, what it reads, and what its output must hold. */
  private record Start(String library, List<String> command, String input, String expected) {}

  private StartUp() {}

  static List<Measurement> measure(Checkout checkout, Options options)
      throws IOException, InterruptedException {
    try (Scratch scratch = Scratch.create()) {
      List<Start> starts =
          Stream.of(dee4j(checkout, scratch), bareFelix(checkout, scratch))
              .filter(start -> options.libraries().contains(start.library))
              .toList();
      if (starts.isEmpty()) {
        return List.of();
      }
      Schedule.Round round =
          () -> {
            List<Measurement> figures = new ArrayList<>();
            for (Start start : starts) {
              figures.add(time(start, scratch));
            }
            return figures;
          };
      for (int run = 0; run < UNTIMED_RUNS; run++) {
        round.run();
      }
      return new Schedule(EFFORT * options.effort()).measure(round);
    }
  }

  private static Start dee4j(Checkout checkout, Scratch scratch) {
    String home = scratch.folder().resolve("home").toString();
    return new Start(
        "dee4j",
        List.of(checkout.runScript().toString(), "--home", home, "-c", "dee:models"),
        "",
        "name");
  }

  /** Felix ends with 0 whatever happens, so only the list of bundles shows that the command ran. */
  private static Start bareFelix(Checkout checkout, Scratch scratch) {
    return new Start(
        "floor",
        List.of(
            Jvm.executable(),
            "-Dfelix.auto.deploy.action=install,start",
            "-Dgosh.args=-q",
            "-jar",
            checkout.bareFelix().resolve("felix.jar").toString(),
            "-b",
            checkout.bareFelix().resolve("bundle").toString(),
            scratch.folder().resolve("felix-cache").toString()),
        "lb\n",
        "Apache Felix Gogo Shell");
  }

  private static Measurement time(Start start, Scratch scratch)
      throws IOException, InterruptedException {
    Path input = Files.writeString(scratch.folder().resolve("input"), start.input);
    Path log = scratch.folder().resolve("output");
    ProcessBuilder command =
        new ProcessBuilder(start.command)
            .directory(scratch.folder().toFile())
            .redirectInput(input.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    command.environment().remove("JAVA_OPTS");
    long started = System.nanoTime();
    Process process = command.start();
    try {
      boolean ended = process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES);
      double nanos = (double) (System.nanoTime() - started);
      String output = Files.readString(log);
      if (!ended || process.exitValue() != 0 || !output.contains(start.expected)) {
        throw new IllegalStateException(start.library + " failed in start-up: " + output);
      }
      Workload workload = Workload.START_UP;
      return new Measurement(
          workload.label(), start.library, nanos, workload.unit(), Measurement.NO_CHECKSUM);
    } finally {
      process.destroyForcibly();
    }
  }
}
