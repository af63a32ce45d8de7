package org.dee4j.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the libraries in turn: {@code Comparison CORPUS LIBDEE-BENCH [--tsv] [WORKLOAD...]}. */
public final class Comparison {
  private Comparison() {}

  public static void main(String[] args) throws InterruptedException {
    List<String> labels = new ArrayList<>(List.of(args).subList(2, args.length));
    boolean tsv = labels.removeAll(List.of("--tsv"));
    List<Library> libraries = new ArrayList<>(JavaLibrary.ALL);
    libraries.add(new Libdee(Path.of(args[1])));
    try {
      List<Workload> workloads =
          labels.isEmpty()
              ? List.of(Workload.values())
              : labels.stream().map(Workload::labelled).distinct().toList();
      if (tsv) {
        printTsv(libraries, workloads, Path.of(args[0]));
      } else {
        printTable(libraries, workloads, Path.of(args[0]));
      }
    } catch (IOException | IllegalArgumentException | IllegalStateException e) {
      System.err.println("error: " + e.getMessage());
      System.exit(1);
    }
  }

  private static void printTsv(List<Library> libraries, List<Workload> workloads, Path corpus)
      throws IOException, InterruptedException {
    for (Workload workload : workloads) {
      measure(libraries, workload, corpus).forEach(each -> System.out.println(each.tsvLine()));
    }
  }

  private static void printTable(List<Library> libraries, List<Workload> workloads, Path corpus)
      throws IOException, InterruptedException {
    RatioTable table = new RatioTable(libraries.stream().map(Library::name).toList());
    System.out.println(table.header());
    for (Workload workload : workloads) {
      System.out.println(table.add(measure(libraries, workload, corpus)));
    }
    System.out.println(table.footer());
  }

  /** One workload back to back, so that a drift in the machine's speed hits all alike. */
  private static List<Measurement> measure(List<Library> libraries, Workload workload, Path corpus)
      throws IOException, InterruptedException {
    List<Measurement> measurements = new ArrayList<>();
    for (Library library : libraries) {
      if (library.offers(workload)) {
        measurements.add(library.measure(workload, corpus));
      }
    }
    Measurement.requireSameChecksum(measurements);
    return measurements;
  }
}
