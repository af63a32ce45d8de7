package org.dee4j.benchmarks;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** One library's figure for one workload, and the checksum that shows what work it did. */
record Measurement(Workload workload, String library, double figure, String checksum) {
  /** What stands for the checksum of a memory workload. */
  static final String NO_CHECKSUM = "-";

  /** Finds the workload in what a driver's process printed. */
  static Measurement parse(Workload workload, String library, List<String> lines) {
    for (String line : lines) {
      String[] cells = line.split("\t", -1);
      if (cells[0].equals(workload.label())) {
        return new Measurement(workload, library, Double.parseDouble(cells[1]), cells[3]);
      }
    }
    throw new IllegalStateException(library + " gave no figure for " + workload.label());
  }

  /** The middle one of several rounds, which must agree on the checksum. */
  static Measurement median(List<Measurement> rounds) {
    requireSameChecksum(rounds);
    return rounds.stream()
        .sorted(Comparator.comparingDouble(Measurement::figure))
        .toList()
        .get(rounds.size() / 2);
  }

  static void requireSameChecksum(List<Measurement> measurements) {
    Measurement first = measurements.get(0);
    for (Measurement other : measurements) {
      if (!other.checksum.equals(first.checksum)) {
        throw new IllegalStateException(
            String.format(
                "%s: %s has the checksum %s, but %s has %s",
                first.workload.label(),
                first.library,
                first.checksum,
                other.library,
                other.checksum));
      }
    }
  }

  /** As a driver's process prints it, and {@link #parse} reads it. */
  String driverLine() {
    return workload.label() + "\t" + result();
  }

  String tsvLine() {
    return workload.label() + "\t" + library + "\t" + result();
  }

  private String result() {
    return String.format(Locale.ROOT, "%.1f\t%s\t%s", figure, workload.unit(), checksum);
  }
}
