package org.dee4j.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.dee4j.benchmarks.report.Report;
import org.dee4j.benchmarks.report.Results;
import org.dee4j.benchmarks.work.Measurement;
import org.dee4j.benchmarks.work.Workload;
import org.junit.jupiter.api.Test;

class ReportTest {
  private final List<Measurement> figures = new ArrayList<>();

  private void add(String label, String library, double figure) {
    figures.add(new Measurement(label, library, figure, "ns/op", "1"));
  }

  private List<String> report() {
    return Report.of(new Results(figures), 100_000)
        .lines()
        .map(line -> line.replaceAll(" +", " "))
        .toList();
  }

  @Test
  void theMeanIsGeometricAndLeavesMemoryOut() {
    add("append", "dee4j", 500);
    add("append", "libdee", 1000);
    add("scan", "dee4j", 10);
    add("scan", "libdee", 80);
    add("memory-rows", "dee4j", 321);
    add("memory-rows", "libdee", 1000);
    assertThat(report())
        .contains(
            "workload dee4j libdee ratio",
            "append 500.0 1,000 2.00x",
            "geometric mean 4.00x",
            "speed against libdee, geometric mean at least 10.0 4.00 partial run",
            "memory-rows, bytes a row at most 320.0 321.00 MISSED");
  }

  @Test
  void eachWorkloadIsHeldAgainstItsFastestPeerButNotTheFloor() {
    for (Workload workload : Workload.Group.LOCAL.workloads()) {
      add(workload.label(), "dee4j", 100);
      add(workload.label(), "glazed", 200);
      add(workload.label(), "cqengine", 900);
      add(workload.label(), "floor", 1);
    }
    add("key-build", "lucene", 50);
    assertThat(report())
        .contains(
            "speed against the fastest Java peer, geometric mean at least 1.5 1.82 met",
            "speed against the fastest Java peer, lowest: key-build at least 0.7 0.50 MISSED");
  }

  @Test
  void aPrefixLookupGrowsByTheHit() {
    add("prefix-lookup", "dee4j", 1000);
    add("large-prefix-lookup", "dee4j", 20_000);
    add("prefix-hit", "dee4j", 10);
    add("large-prefix-hit", "dee4j", 20);
    assertThat(report())
        .contains(
            "prefix-hit 10.0 20.0 2.00x",
            "growth of an operation's cost, highest: prefix-hit at most 3.0 2.00 partial run");
  }

  @Test
  void whatAUserFeelsIsHeldAgainstItsOwnBaseline() {
    add("first-hits", "dee4j", 2000);
    add("first-hits", "lucene", 1000);
    add("swap-pause", "dee4j", 4000);
    add("swap-rebuild", "dee4j", 100_000);
    add("start-up", "dee4j", 1600);
    add("start-up", "floor", 1000);
    assertThat(report())
        .contains(
            "first-hits, speed against Lucene at least 1.0 0.50 MISSED",
            "swap-pause, percent of the rebuild at most 5.0 4.00 met",
            "start-up, times a bare Felix at most 1.5 1.60 MISSED");
  }
}
