package org.dee4j.benchmarks.work;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One library's figure, and the checksum that shows what work it did. */
public record Measurement(
    String label, String library, double figure, String unit, String checksum) {
  /** What stands for the checksum of memory, and of start-up. */
  public static final String NO_CHECKSUM = "-";

  private static final Pattern DRIVER_LINE =
      Pattern.compile("([a-z-]+)\t(-?[0-9.]+)\t(\\S+)\t(-|-?[0-9]+)");

  /** Reads a line that a driver's process printed. Empty if it is no figure. */
  public static Optional<Measurement> parse(Job job, String library, String line) {
    Matcher cells = DRIVER_LINE.matcher(line);
    if (!cells.matches()) {
      return Optional.empty();
    }
    double figure = Double.parseDouble(cells.group(2));
    return Optional.of(
        new Measurement(
            job.label(cells.group(1)), library, figure, cells.group(3), cells.group(4)));
  }

  /** The median of each label and library, over rounds that must agree on the checksum. */
  public static List<Measurement> medians(List<Measurement> rounds) {
    requireSameChecksums(rounds);
    Map<List<String>, List<Measurement>> series = new LinkedHashMap<>();
    for (Measurement each : rounds) {
      series.computeIfAbsent(List.of(each.label, each.library), key -> new ArrayList<>()).add(each);
    }
    return series.values().stream().map(Measurement::median).toList();
  }

  private static Measurement median(List<Measurement> series) {
    double[] sorted = series.stream().mapToDouble(Measurement::figure).sorted().toArray();
    double middle = (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    Measurement any = series.get(0);
    return new Measurement(any.label, any.library, middle, any.unit, any.checksum);
  }

  /** Fails unless all measurements with one label have one checksum. */
  public static void requireSameChecksums(List<Measurement> measurements) {
    Map<String, Measurement> firsts = new HashMap<>();
    for (Measurement other : measurements) {
      Measurement first = firsts.computeIfAbsent(other.label, label -> other);
      if (!other.checksum.equals(first.checksum)) {
        throw new IllegalStateException(
            String.format(
                "%s: %s has the checksum %s, but %s has %s",
                first.label, first.library, first.checksum, other.library, other.checksum));
      }
    }
  }

  /** As a driver's process prints it, and {@link #parse} reads it. */
  public String driverLine() {
    return label + "\t" + result();
  }

  public String tsvLine() {
    return label + "\t" + library + "\t" + result();
  }

  private String result() {
    return String.format(Locale.ROOT, "%.1f\t%s\t%s", figure, unit, checksum);
  }
}
