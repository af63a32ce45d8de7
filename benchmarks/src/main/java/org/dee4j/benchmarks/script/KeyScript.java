package org.dee4j.benchmarks.script;

import java.util.List;
import java.util.Set;
import org.dee4j.benchmarks.work.Dice;
import org.dee4j.benchmarks.work.Item;
import org.dee4j.benchmarks.work.Meter;
import org.dee4j.benchmarks.work.Workload;

/** The workloads on a key index, step for step as in {@code libdee-bench.c}. */
public final class KeyScript {
  /** What {@link #run} does. */
  public static final Set<Workload> WORKLOADS = Set.of(Workload.KEY_BUILD, Workload.KEY_LOOKUP);

  private final KeyIndex index;
  private final List<Item> items;
  private final Meter meter;

  public KeyScript(KeyIndex index, List<Item> items, Meter meter) {
    this.index = index;
    this.items = items;
    this.meter = meter;
  }

  /** Returns the checksum. */
  public long run(Workload workload) {
    return workload == Workload.KEY_BUILD ? build() : lookUp();
  }

  private long build() {
    // The corpus's own strings would bring their hashes from the round before.
    index.load(items.stream().map(item -> item.withUri(Item.copy(item.uri()))).toList());
    meter.start();
    index.indexUris();
    meter.stop(items.size());
    return index.terms();
  }

  private long lookUp() {
    index.load(items);
    index.indexUris();
    // The index's own strings would match by identity, as no user's key does.
    List<String> uris = items.stream().map(item -> Item.copy(item.uri())).toList();
    Dice dice = new Dice();
    long sum = 0;
    meter.start();
    for (int i = 0; i < uris.size(); i++) {
      sum += index.categoryOf(uris.get(dice.next(uris.size())));
    }
    meter.stop(uris.size());
    return sum;
  }
}
