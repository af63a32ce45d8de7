package org.dee4j.benchmarks.script;

import static org.dee4j.benchmarks.work.Workload.LIVE_CHANGES;
import static org.dee4j.benchmarks.work.Workload.QUERIES;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.dee4j.benchmarks.work.Dice;
import org.dee4j.benchmarks.work.Item;
import org.dee4j.benchmarks.work.Meter;
import org.dee4j.benchmarks.work.Workload;

/** The workloads on a text index, step for step as in {@code libdee-bench.c}. */
public final class TextScript {
  /** What {@link #run} does. */
  public static final Set<Workload> WORKLOADS =
      Set.of(
          Workload.TEXT_BUILD,
          Workload.TEXT_LIVE,
          Workload.PREFIX_LOOKUP,
          Workload.COMMON_TERM,
          Workload.MEMORY_TEXT);

  /** The label of {@code prefix-lookup}'s time for a hit. */
  public static final String PER_HIT = "prefix-hit";

  /** No word of the corpus starts so. */
  private static final String COMMON_WORD = "common";

  private final TextIndex index;
  private final List<Item> items;
  private final Meter meter;

  public TextScript(TextIndex index, List<Item> items, Meter meter) {
    this.index = index;
    this.items = items;
    this.meter = meter;
  }

  /** Returns the checksum. */
  public long run(Workload workload) {
    return switch (workload) {
      case TEXT_BUILD, MEMORY_TEXT -> build();
      case TEXT_LIVE -> change(items);
      case COMMON_TERM -> changeUnderCommonTerm();
      case PREFIX_LOOKUP -> lookUpPrefixes();
      default -> throw new IllegalArgumentException(workload.label() + " is not about text");
    };
  }

  private long build() {
    index.load(items);
    meter.start();
    index.indexTitles();
    meter.stop(items.size());
    return index.terms();
  }

  private long change(List<Item> rows) {
    index.load(rows);
    index.indexTitles();
    Dice dice = new Dice();
    int[] positions = IntStream.range(0, LIVE_CHANGES).map(i -> dice.next(rows.size())).toArray();
    int[] serials = serialsAt(positions);
    meter.start();
    for (int i = 0; i < LIVE_CHANGES; i++) {
      index.replace(positions[i], serials[i], rows.get(i));
    }
    meter.stop(LIVE_CHANGES);
    return index.terms();
  }

  /** Which rows go, if those at these positions are removed in turn and rows are only appended. */
  private static int[] serialsAt(int[] positions) {
    int[] serials = new int[positions.length];
    for (int i = 0; i < positions.length; i++) {
      serials[i] = positions[i];
      for (int earlier = i - 1; earlier >= 0; earlier--) {
        serials[i] += positions[earlier] <= serials[i] ? 1 : 0;
      }
    }
    return serials;
  }

  private long changeUnderCommonTerm() {
    List<Item> rows = new ArrayList<>(items);
    for (int i = 0; i < rows.size(); i += 2) {
      rows.set(i, rows.get(i).withTitle(rows.get(i).title() + " " + COMMON_WORD));
    }
    long terms = change(rows);
    Tally holders = new Tally();
    index.lookupPrefix(COMMON_WORD, holders);
    return terms + holders.sum();
  }

  private long lookUpPrefixes() {
    index.load(items);
    index.indexTitles();
    List<String> prefixes = items.stream().limit(QUERIES).map(Item::prefix).toList();
    Tally tally = new Tally();
    meter.start();
    for (String prefix : prefixes) {
      index.lookupPrefix(prefix, tally);
    }
    meter.record(PER_HIT, meter.stop(QUERIES) * QUERIES / (double) tally.hits());
    return tally.sum();
  }
}
