package org.dee4j.benchmarks.script;

import static org.dee4j.benchmarks.work.Workload.LIVE_CHANGES;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.dee4j.benchmarks.work.Dice;
import org.dee4j.benchmarks.work.Item;
import org.dee4j.benchmarks.work.Meter;
import org.dee4j.benchmarks.work.Workload;

/** The workloads on rows and views, step for step as in {@code libdee-bench.c}. */
public final class RowScript {
  /** What {@link #run} does. */
  public static final Set<Workload> WORKLOADS =
      Set.of(
          Workload.APPEND,
          Workload.INSERT_RANDOM,
          Workload.INSERT_SORTED,
          Workload.SCAN,
          Workload.UPDATE,
          Workload.REMOVE,
          Workload.FILTER_BUILD,
          Workload.FILTER_LIVE,
          Workload.SORT_BUILD,
          Workload.SORT_LIVE,
          Workload.SPARSE_VIEW,
          Workload.MEMORY_ROWS);

  private final Dice dice = new Dice();
  private final Rows rows;
  private final List<Item> items;
  private final Meter meter;

  public RowScript(Rows rows, List<Item> items, Meter meter) {
    this.rows = rows;
    this.items = items;
    this.meter = meter;
  }

  /** Returns the checksum. */
  public long run(Workload workload) {
    return switch (workload) {
      case APPEND -> time(items.size(), this::fill);
      case INSERT_RANDOM -> time(items.size(), this::insertRandom);
      case INSERT_SORTED -> time(items.size(), () -> items.forEach(rows::insertSorted));
      case MEMORY_ROWS -> time(items.size(), () -> items.forEach(item -> rows.append(item.copy())));
      case SCAN -> scan();
      case UPDATE -> fill().time(items.size(), this::update);
      case REMOVE -> fill().time(items.size() / 2, this::removeHalf);
      case FILTER_BUILD -> fill().build(rows::categoryView);
      case SORT_BUILD -> fill().build(rows::sortedView);
      case FILTER_LIVE -> fill().changeUnder(rows.categoryView(), items).size();
      case SORT_LIVE -> fill().changeUnder(rows.sortedView(), items).size();
      case SPARSE_VIEW -> fill().changeUnder(rows.sparseView(), everyTenthShown()).orderSum();
      default -> throw new IllegalArgumentException(workload.label() + " is not about rows");
    };
  }

  private RowScript fill() {
    for (Item item : items) {
      rows.append(item);
    }
    return this;
  }

  private long time(int operations, Runnable work) {
    meter.start();
    work.run();
    meter.stop(operations);
    return rows.orderSum();
  }

  private void insertRandom() {
    for (int i = 0; i < items.size(); i++) {
      rows.insert(dice.next(i + 1), items.get(i));
    }
  }

  private void update() {
    for (int i = 0; i < items.size(); i++) {
      rows.setCategory(dice.next(items.size()), i % 10);
    }
  }

  private void removeHalf() {
    for (int i = 0; i < items.size() / 2; i++) {
      rows.remove(dice.next(items.size() - i));
    }
  }

  private long scan() {
    fill();
    meter.start();
    long sum = rows.scan();
    meter.stop(items.size());
    return sum;
  }

  private long build(Supplier<Rows.View> open) {
    meter.start();
    Rows.View view = open.get();
    meter.stop(items.size());
    return view.orderSum();
  }

  private Rows.View changeUnder(Rows.View view, List<Item> arrivals) {
    meter.start();
    for (int i = 0; i < LIVE_CHANGES; i++) {
      rows.remove(dice.next(items.size()));
      rows.insert(dice.next(items.size()), arrivals.get(i));
    }
    meter.stop(LIVE_CHANGES);
    return view;
  }

  /** The awkward step is to find a shown row's place among so many hidden ones. */
  private List<Item> everyTenthShown() {
    return IntStream.range(0, LIVE_CHANGES)
        .mapToObj(i -> i % 10 == 0 ? items.get(i).withScore(0) : items.get(i))
        .toList();
  }
}
