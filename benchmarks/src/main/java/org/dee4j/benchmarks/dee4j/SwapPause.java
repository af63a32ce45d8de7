package org.dee4j.benchmarks.dee4j;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.dee4j.benchmarks.work.Dice;
import org.dee4j.benchmarks.work.Item;
import org.dee4j.benchmarks.work.Meter;
import org.dee4j.benchmarks.work.Workload;
import org.dee4j.model.Model;

/** {@code swap-pause}: the longest write while the index changes from one analyzer to another. */
public final class SwapPause {
  /** The label of the baseline: how long the swap took. */
  public static final String REBUILD = "swap-rebuild";

  /** The label of the longest write, less the time for which the collector stopped it. */
  public static final String OWN_PAUSE = "swap-pause-own";

  /** The label of the collector's longest pause during the swap. */
  public static final String COLLECTOR_PAUSE = "swap-collector";

  private static final long REST_NANOS = 100_000;

  private final List<GarbageCollectorMXBean> collectors =
      ManagementFactory.getGarbageCollectorMXBeans();
  private final Model model;
  private long collected;
  private long longest;
  private long longestOwn;
  private long longestCollection;

  private SwapPause(Model model) {
    this.model = model;
  }

  /** The checksum is the number of terms afterwards. */
  static long run(ModelRows rows, List<Item> items, Meter meter) {
    ModelIndex index = Dee4jDriver.indexed(rows, items);
    SwapPause writer = new SwapPause(rows.model());
    meter.start();
    CompletableFuture<Void> swap =
        CompletableFuture.runAsync(
            () -> index.index().swapAnalyzer("folded"), task -> new Thread(task, "swap").start());
    writer.writeDuring(swap, items);
    swap.join();
    meter.stop(REBUILD, 1);
    meter.record(Workload.SWAP_PAUSE.label(), (double) writer.longest);
    meter.record(OWN_PAUSE, (double) writer.longestOwn);
    meter.record(COLLECTOR_PAUSE, (double) writer.longestCollection);
    return index.terms();
  }

  /** Each title is changed and changed back, so the end does not depend on the number of writes. */
  private void writeDuring(Future<?> swap, List<Item> items) {
    Dice dice = new Dice();
    collected = collectorNanos();
    do {
      int position = dice.next(items.size());
      setTitle(position, items.get(dice.next(items.size())).title());
      setTitle(position, items.get(position).title());
      LockSupport.parkNanos(REST_NANOS);
    } while (!swap.isDone());
    collectedSinceLastAsked();
  }

  private void setTitle(int position, String title) {
    collectedSinceLastAsked();
    long start = System.nanoTime();
    model.set(model.rowAt(position), ModelRows.TITLE, title);
    long pause = System.nanoTime() - start;
    longest = Math.max(longest, pause);
    longestOwn = Math.max(longestOwn, pause - collectedSinceLastAsked());
  }

  /** It is asked so often that an answer is one pause. */
  private long collectedSinceLastAsked() {
    long pause = collectorNanos() - collected;
    collected += pause;
    longestCollection = Math.max(longestCollection, pause);
    return pause;
  }

  private long collectorNanos() {
    long millis = 0;
    for (GarbageCollectorMXBean collector : collectors) {
      millis += collector.getCollectionTime();
    }
    return TimeUnit.MILLISECONDS.toNanos(millis);
  }
}
