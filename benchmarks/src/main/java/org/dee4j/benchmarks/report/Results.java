package org.dee4j.benchmarks.report;

import java.util.List;
import org.dee4j.benchmarks.script.TextScript;
import org.dee4j.benchmarks.work.Job;
import org.dee4j.benchmarks.work.Measurement;
import org.dee4j.benchmarks.work.Workload;

/** The figures of a run. One that was not measured is NaN, and so is any ratio with it. */
public record Results(List<Measurement> measurements) {
  /** The names of the libraries. */
  public static final List<String> LIBRARIES =
      List.of("dee4j", "libdee", "glazed", "cqengine", "lucene", "floor");

  static final List<String> JAVA_PEERS = List.of("glazed", "cqengine", "lucene");

  double figure(String label, String library) {
    return measurements.stream()
        .filter(each -> each.label().equals(label) && each.library().equals(library))
        .mapToDouble(Measurement::figure)
        .findFirst()
        .orElse(Double.NaN);
  }

  /** dee4j's figure. */
  double ours(String label) {
    return figure(label, "dee4j");
  }

  /** Above 1, dee4j is ahead. */
  double ratio(String label, String library) {
    return figure(label, library) / ours(label);
  }

  double ratioToFastestPeer(String label) {
    return JAVA_PEERS.stream()
        .mapToDouble(peer -> ratio(label, peer))
        .filter(ratio -> !Double.isNaN(ratio))
        .min()
        .orElse(Double.NaN);
  }

  /** How many times dee4j's figure is on the large corpus. */
  double growth(String label) {
    return ours(Job.GROWN + label) / ours(label);
  }

  /** The figure whose growth counts: a lookup finds more rows in a larger corpus. */
  static String growthLabel(Workload workload) {
    return workload == Workload.PREFIX_LOOKUP ? TextScript.PER_HIT : workload.label();
  }
}
