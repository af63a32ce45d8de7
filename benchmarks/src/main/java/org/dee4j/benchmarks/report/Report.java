package org.dee4j.benchmarks.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dee4j.benchmarks.dee4j.Ageing;
import org.dee4j.benchmarks.dee4j.SwapPause;
import org.dee4j.benchmarks.script.TypingScript;
import org.dee4j.benchmarks.work.Job;
import org.dee4j.benchmarks.work.Workload;
import org.dee4j.benchmarks.work.Workload.Group;

/** The tables of a run. What was not measured is left out. */
public final class Report {
  private static final List<String> OTHERS = Results.LIBRARIES.subList(1, Results.LIBRARIES.size());

  private final Results results;

  private Report(Results results) {
    this.results = results;
  }

  public static String of(Results results, int rows) {
    Report report = new Report(results);
    String small = String.format(Locale.ROOT, "%,d rows", rows);
    String large = String.format(Locale.ROOT, "%,d rows", rows * Job.GROWTH);
    return Stream.of(
            report.libraries("Local, on " + small + ": ns/op", Group.LOCAL),
            report.libraries("Memory, on " + small + ": bytes/row", Group.MEMORY),
            report.libraries("Sharing, on " + small + ": ns/op", Group.SHARING),
            report.libraries("NATS, on " + small + ": ns/op", Group.NATS),
            report.libraries("Files, on " + small + ": ns/op", Group.FILES),
            report.growth(small, large),
            report.shapes("Awkward shapes, on " + large + ": ns/op; memory on " + small),
            report.feel("What a user feels, on " + large + ": microseconds"),
            Targets.table(results))
        .map(Table::text)
        .collect(Collectors.joining());
  }

  static List<String> labels(Group group) {
    return group.workloads().stream().map(Workload::label).toList();
  }

  private Table libraries(String title, Group group) {
    List<String> header = new ArrayList<>(List.of("workload", "dee4j"));
    OTHERS.forEach(other -> header.addAll(List.of(other, "ratio")));
    header.add("fastest peer");
    Table table = new Table(title + ". Above 1, dee4j is ahead.", header);
    List<String> labels = labels(group).stream().filter(this::isMeasured).toList();
    boolean local = group == Group.LOCAL;
    for (String label : labels) {
      List<String> cells = new ArrayList<>(List.of(label, Table.number(results.ours(label))));
      for (String other : OTHERS) {
        cells.add(Table.number(results.figure(label, other)));
        cells.add(Table.ratio(results.ratio(label, other)));
      }
      cells.add(local ? Table.ratio(results.ratioToFastestPeer(label)) : "");
      table.add(cells);
    }
    if (local && labels.size() > 1) {
      table.add(means(labels));
    }
    return table;
  }

  private List<String> means(List<String> labels) {
    List<String> cells = new ArrayList<>(List.of("geometric mean", ""));
    for (String other : OTHERS) {
      cells.add("");
      cells.add(Table.ratio(Ratios.of(labels, each -> results.ratio(each, other)).geometricMean()));
    }
    cells.add(Table.ratio(Ratios.of(labels, results::ratioToFastestPeer).geometricMean()));
    return cells;
  }

  private Table growth(String small, String large) {
    Table table =
        new Table(
            "Growth of dee4j: ns/op, or bytes/row", List.of("workload", small, large, "growth"));
    for (Workload workload : Workload.values()) {
      String label = Results.growthLabel(workload);
      if (isMeasured(Job.GROWN + label)) {
        table.add(
            List.of(
                label,
                Table.number(results.ours(label)),
                Table.number(results.ours(Job.GROWN + label)),
                Table.ratio(results.growth(label))));
      }
    }
    return table;
  }

  private Table shapes(String title) {
    Table table =
        new Table(
            title + ". Above 1, the shape is ahead.",
            List.of("workload", "dee4j", "floor", "ratio", "ordinary case", "dee4j", "ratio"));
    addShape(table, "common-term", Job.GROWN + "text-live");
    addShape(table, "sparse-view", Job.GROWN + "filter-live");
    addShape(table, "prepend", Job.GROWN + "append");
    addShape(table, "clear", Job.GROWN + "remove");
    addShape(table, "memory-edited", Ageing.FRESH);
    return table;
  }

  private void addShape(Table table, String label, String ordinary) {
    if (isMeasured(label)) {
      table.add(
          List.of(
              label,
              Table.number(results.ours(label)),
              Table.number(results.figure(label, "floor")),
              Table.ratio(results.ratio(label, "floor")),
              isMeasured(ordinary) ? ordinary : "",
              Table.number(results.ours(ordinary)),
              Table.ratio(results.ours(ordinary) / results.ours(label))));
    }
  }

  private Table feel(String title) {
    Table table =
        new Table(
            title + ". Above 1, dee4j is ahead.",
            List.of("workload", "dee4j", "baseline", "its figure", "ratio"));
    double rebuild = results.ours(SwapPause.REBUILD);
    addFeel(table, "first-hits", "Lucene", results.figure("first-hits", "lucene"));
    addFeel(table, TypingScript.MEDIAN, "Lucene", results.figure(TypingScript.MEDIAN, "lucene"));
    addFeel(table, "search-two-threads", "one thread", results.ours(TypingScript.ONE_THREAD));
    addFeel(table, "swap-pause", "the rebuild", rebuild);
    addFeel(table, SwapPause.OWN_PAUSE, "the rebuild", rebuild);
    addFeel(table, SwapPause.COLLECTOR_PAUSE, "", Double.NaN);
    addFeel(table, "start-up", "bare Felix", results.figure("start-up", "floor"));
    return table;
  }

  private void addFeel(Table table, String label, String baseline, double theirs) {
    if (isMeasured(label)) {
      double ours = results.ours(label);
      table.add(
          List.of(
              label,
              Table.number(ours / 1000),
              baseline,
              Table.number(theirs / 1000),
              Table.ratio(theirs / ours)));
    }
  }

  private boolean isMeasured(String label) {
    return results.measurements().stream().anyMatch(each -> each.label().equals(label));
  }
}
