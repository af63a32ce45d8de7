package org.dee4j.benchmarks;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Lays out figures a line at a time, with each library's as a multiple of the first one's. */
final class RatioTable {
  private final String baseline;
  private final List<String> peers;
  private final Map<String, DoubleSummaryStatistics> logTimeRatios = new HashMap<>();

  RatioTable(List<String> libraries) {
    baseline = libraries.get(0);
    peers = libraries.subList(1, libraries.size());
  }

  String header() {
    return line("workload", "unit", baseline, peer -> cells(peer, "ratio"));
  }

  /** Takes the measurements of one workload, the first library's first, and returns their line. */
  String add(List<Measurement> measurements) {
    Measurement base = measurements.get(0);
    Workload workload = base.workload();
    Map<String, String> byPeer = new HashMap<>();
    for (Measurement peer : measurements.subList(1, measurements.size())) {
      double ratio = peer.figure() / base.figure();
      byPeer.put(peer.library(), cells(number(peer.figure()), number(ratio) + "x"));
      if (!workload.isMemory()) {
        logTimeRatios
            .computeIfAbsent(peer.library(), library -> new DoubleSummaryStatistics())
            .accept(Math.log(ratio));
      }
    }
    return line(
        workload.label(),
        workload.unit(),
        number(base.figure()),
        peer -> byPeer.getOrDefault(peer, cells("", "")));
  }

  /** The geometric mean of the ratios of time; an empty line if nothing was timed. */
  String footer() {
    return logTimeRatios.isEmpty() ? "" : line("geometric mean", "ns/op", "", this::meanCells);
  }

  private String meanCells(String peer) {
    DoubleSummaryStatistics logs = logTimeRatios.get(peer);
    return cells("", logs == null ? "" : number(Math.exp(logs.getAverage())) + "x");
  }

  private String line(String label, String unit, String base, UnaryOperator<String> peerCells) {
    StringBuilder line = new StringBuilder(String.format("%-15s %-9s %12s", label, unit, base));
    peers.forEach(peer -> line.append(peerCells.apply(peer)));
    return line.toString().stripTrailing();
  }

  private static String cells(String figure, String ratio) {
    return String.format(" %13s %7s", figure, ratio);
  }

  private static String number(double value) {
    return String.format(Locale.ROOT, "%,.1f", value);
  }
}
