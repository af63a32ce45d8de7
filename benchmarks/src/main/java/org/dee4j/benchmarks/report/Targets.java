package org.dee4j.benchmarks.report;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.dee4j.benchmarks.dee4j.SwapPause;
import org.dee4j.benchmarks.work.Workload.Group;

/** What dee4j aims for, each beside what was measured. */
final class Targets {
  /** How much more than at a tenth of the rows still counts as level. */
  private static final double LEVEL = 1.1;

  private enum Bound {
    AT_LEAST,
    AT_MOST
  }

  private final Table table =
      new Table("Targets", List.of("measure", "target", "measured", "verdict"));
  private final Results results;

  private Targets(Results results) {
    this.results = results;
  }

  static Table table(Results results) {
    Targets targets = new Targets(results);
    targets.addSpeed();
    targets.addSize();
    targets.addFeel();
    return targets.table;
  }

  private void addSpeed() {
    List<String> local = Report.labels(Group.LOCAL);
    Ratios libdee = Ratios.of(local, label -> results.ratio(label, "libdee"));
    addMeanAndLowest(
        "speed against libdee", libdee, 10, 3, libdee.byLabel().size() == local.size());

    List<String> withPeer =
        local.stream().filter(label -> !Set.of("position", "store-load").contains(label)).toList();
    Ratios peers = Ratios.of(withPeer, results::ratioToFastestPeer);
    boolean everyPeerRan =
        Results.JAVA_PEERS.stream()
            .allMatch(
                peer -> !Ratios.of(local, label -> results.ratio(label, peer)).byLabel().isEmpty());
    boolean whole = everyPeerRan && peers.byLabel().size() == withPeer.size();
    addMeanAndLowest("speed against the fastest Java peer", peers, 1.5, 0.7, whole);

    add("clone, speed against libdee", Bound.AT_LEAST, 8, results.ratio("clone", "libdee"));
    add("stream, speed against libdee", Bound.AT_LEAST, 8, results.ratio("stream", "libdee"));
    add(
        "round-trip, speed against libdee",
        Bound.AT_LEAST,
        1.5,
        results.ratio("round-trip", "libdee"));
    double publish = results.figure("nats-stream", "floor");
    for (String label : List.of("nats-pipelined", "nats-stream")) {
      add(
          label + ", speed against jnats's publish",
          Bound.AT_LEAST,
          0.5,
          publish / results.ours(label));
    }
  }

  private void addMeanAndLowest(
      String measure, Ratios ratios, double mean, double lowest, boolean whole) {
    add(measure + ", geometric mean", Bound.AT_LEAST, mean, ratios.geometricMean(), whole);
    ratios
        .lowest()
        .ifPresent(
            worst ->
                add(
                    measure + ", lowest: " + worst.getKey(),
                    Bound.AT_LEAST,
                    lowest,
                    worst.getValue(),
                    whole));
  }

  private void addSize() {
    add("memory-rows, bytes a row", Bound.AT_MOST, 320, results.ours("memory-rows"));
    add("memory-text, bytes a row", Bound.AT_MOST, 100, results.ours("memory-text"));
    addGrowth("growth of an operation's cost", Group.LOCAL, 3);
    addGrowth("growth of bytes a row", Group.MEMORY, LEVEL);
  }

  private void addGrowth(String measure, Group group, double most) {
    List<String> labels = group.workloads().stream().map(Results::growthLabel).toList();
    Ratios growth = Ratios.of(labels, results::growth);
    boolean whole = growth.byLabel().size() == labels.size();
    growth
        .highest()
        .ifPresent(
            worst ->
                add(
                    measure + ", highest: " + worst.getKey(),
                    Bound.AT_MOST,
                    most,
                    worst.getValue(),
                    whole));
  }

  private void addFeel() {
    add(
        "first-hits, speed against Lucene",
        Bound.AT_LEAST,
        1,
        results.ratio("first-hits", "lucene"));
    add(
        "swap-pause, percent of the rebuild",
        Bound.AT_MOST,
        5,
        100 * results.ours("swap-pause") / results.ours(SwapPause.REBUILD));
    add("start-up, times a bare Felix", Bound.AT_MOST, 1.5, 1 / results.ratio("start-up", "floor"));
  }

  private void add(String measure, Bound bound, double target, double measured) {
    add(measure, bound, target, measured, true);
  }

  /** There is a verdict only if all that the target is about was measured. */
  private void add(String measure, Bound bound, double target, double measured, boolean whole) {
    if (Double.isNaN(measured)) {
      return;
    }
    boolean least = bound == Bound.AT_LEAST;
    String verdict = (least ? measured >= target : measured <= target) ? "met" : "MISSED";
    table.add(
        List.of(
            measure,
            (least ? "at least " : "at most ") + Table.number(target),
            String.format(Locale.ROOT, "%.2f", measured),
            whole ? verdict : "partial run"));
  }
}
