package org.dee4j.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * A library that runs in a forked JVM, so that no workload inherits another's heap or profile.
 *
 * @param name what the results call it
 * @param workloads those that its driver can do
 * @param drivers makes the driver for a round
 */
record JavaLibrary(
    String name, Set<Workload> workloads, BiFunction<List<Item>, Meter, Driver> drivers)
    implements Library {
  /** dee4j comes first, as the others are compared with it. */
  static final List<JavaLibrary> ALL =
      List.of(
          new JavaLibrary("dee4j", Set.of(Workload.values()), Dee4jDriver::new),
          new JavaLibrary("fastcsv", Set.of(Workload.CSV_LOAD), CsvDriver::parserAlone),
          new JavaLibrary("sqlite", Set.of(Workload.DURABLE_APPEND), SqliteDriver::new),
          new JavaLibrary(
              "dee4j-memory",
              Set.of(Workload.DURABLE_SCAN),
              (items, meter) -> new BackendDriver("memory", items, meter)));

  private static final List<String> TIMING_OPTIONS =
      List.of("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch");

  /** With these, the heap in use after a collection is the live objects and nothing else. */
  private static final List<String> MEMORY_OPTIONS =
      List.of("-Xmx2g", "-XX:+UseSerialGC", "-XX:MarkSweepDeadRatio=0", "-XX:-UseTLAB");

  static JavaLibrary named(String name) {
    return ALL.stream().filter(library -> library.name.equals(name)).findFirst().orElseThrow();
  }

  @Override
  public boolean offers(Workload workload) {
    return workloads.contains(workload);
  }

  @Override
  public Measurement measure(Workload workload, Path corpus)
      throws IOException, InterruptedException {
    return measureBy(
        new ProcessBuilder(
            command(workload, Fork.class, name, corpus.toString(), workload.label())),
        workload);
  }

  /** Starts a main class in a JVM that suits the workload. */
  static List<String> command(Workload workload, Class<?> main, String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(workload.isMemory() ? MEMORY_OPTIONS : TIMING_OPTIONS);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(arguments));
    return command;
  }

  /** One round in this JVM. */
  Measurement round(Workload workload, List<Item> items) {
    Meter meter = new Meter(workload);
    try (Driver driver = drivers.apply(items, meter)) {
      long sum = driver.run(workload);
      String checksum = workload.isMemory() ? Measurement.NO_CHECKSUM : Long.toString(sum);
      return new Measurement(workload, name, meter.figure(), checksum);
    }
  }
}
