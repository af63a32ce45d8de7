package org.dee4j.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dee4j.benchmarks.dee4j.Dee4jDriver;
import org.dee4j.benchmarks.floor.FloorDriver;
import org.dee4j.benchmarks.peers.CqEngineDriver;
import org.dee4j.benchmarks.peers.GlazedDriver;
import org.dee4j.benchmarks.peers.LuceneDriver;
import org.dee4j.benchmarks.work.Driver;
import org.dee4j.benchmarks.work.Item;
import org.dee4j.benchmarks.work.Job;
import org.dee4j.benchmarks.work.Jvm;
import org.dee4j.benchmarks.work.Measurement;
import org.dee4j.benchmarks.work.Meter;
import org.dee4j.benchmarks.work.Workload;

/**
 * A library that runs in a forked JVM, so that no workload inherits another's heap or profile.
 *
 * @param name what the results call it
 * @param driver does its rounds
 */
record JavaLibrary(String name, Driver driver) implements Library {
  static final JavaLibrary DEE4J = new JavaLibrary("dee4j", new Dee4jDriver());
  static final List<JavaLibrary> ALL =
      List.of(
          DEE4J,
          new JavaLibrary("glazed", new GlazedDriver()),
          new JavaLibrary("cqengine", new CqEngineDriver()),
          new JavaLibrary("lucene", new LuceneDriver()),
          new JavaLibrary("floor", new FloorDriver()));

  static JavaLibrary named(String name) {
    return ALL.stream().filter(library -> library.name.equals(name)).findFirst().orElseThrow();
  }

  @Override
  public boolean offers(Job job) {
    boolean oursAlone = job.grown() || job.workload().isShared();
    return oursAlone ? equals(DEE4J) : driver.offers(job.workload());
  }

  @Override
  public List<Measurement> measure(Job job, Path corpus, Options options)
      throws IOException, InterruptedException {
    List<String> jvm = new ArrayList<>(Jvm.options(job.workload(), corpus));
    jvm.addAll(options.jvmOptions(job, name));
    List<String> command =
        Jvm.command(
            jvm,
            Fork.class,
            name,
            corpus.toString(),
            job.label(),
            Double.toString(options.effort()));
    return measureBy(new ProcessBuilder(command), job);
  }

  /** One round in this JVM. */
  List<Measurement> round(Workload workload, List<Item> items, boolean warmingUp)
      throws IOException {
    Meter meter = new Meter(workload, warmingUp);
    return meter.measurements(name, driver.run(workload, items, meter));
  }
}
