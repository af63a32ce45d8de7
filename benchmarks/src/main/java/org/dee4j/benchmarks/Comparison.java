package org.dee4j.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dee4j.benchmarks.report.Report;
import org.dee4j.benchmarks.report.Results;
import org.dee4j.benchmarks.work.Job;
import org.dee4j.benchmarks.work.Measurement;
import org.dee4j.benchmarks.work.Workload;

/** Runs the libraries in turn: {@code Comparison BENCHMARKS-FOLDER [OPTION | NAME]...}. */
public final class Comparison {
  private final Checkout checkout;
  private final Options options;
  private final List<Library> libraries = new ArrayList<>(JavaLibrary.ALL);

  private Comparison(Checkout checkout, Options options) {
    this.checkout = checkout;
    this.options = options;
    libraries.add(1, new Libdee(checkout.libdeeBench()));
    libraries.removeIf(library -> !options.libraries().contains(library.name()));
  }

  public static void main(String[] args) throws InterruptedException {
    try {
      Options options = Options.parse(List.of(args).subList(1, args.length));
      new Comparison(new Checkout(Path.of(args[0])), options).run();
    } catch (IllegalArgumentException | IllegalStateException e) {
      System.err.println("error: " + e.getMessage());
      System.exit(1);
    }
  }

  /** A job that fails gives no figures, and fails the run once the others are done. */
  private void run() throws InterruptedException {
    List<Measurement> all = new ArrayList<>();
    List<String> failed = new ArrayList<>();
    for (Job job : options.jobs()) {
      long start = System.nanoTime();
      try {
        List<Measurement> figures = measure(job);
        Measurement.requireSameChecksums(figures);
        all.addAll(figures);
        if (options.tsv()) {
          figures.forEach(figure -> System.out.println(figure.tsvLine()));
        } else if (!figures.isEmpty()) {
          System.err.printf("%s took %.0f s%n", job.label(), Schedule.secondsSince(start));
        }
      } catch (IOException | IllegalStateException e) {
        System.err.println("error: " + e.getMessage());
        failed.add(job.label());
      }
    }
    if (!options.tsv()) {
      System.out.print(Report.of(new Results(all), options.rows()));
    }
    if (!failed.isEmpty()) {
      throw new IllegalStateException("no figures for " + String.join(", ", failed));
    }
    if (all.isEmpty()) {
      throw new IllegalArgumentException("none of these libraries does any of these workloads");
    }
  }

  /** One job back to back, so that a drift in the machine's speed hits all alike. */
  private List<Measurement> measure(Job job) throws IOException, InterruptedException {
    if (job.workload() == Workload.START_UP) {
      return StartUp.measure(checkout, options);
    }
    List<Measurement> figures = new ArrayList<>();
    for (Library library : libraries) {
      if (library.offers(job)) {
        Path corpus = checkout.corpus(options.rows() * (job.isLarge() ? Job.GROWTH : 1));
        figures.addAll(library.measure(job, corpus, options));
      }
    }
    return figures;
  }
}
