package org.dee4j.benchmarks.dee4j;

import java.io.IOException;
import java.util.List;
import org.dee4j.Dee4j;
import org.dee4j.benchmarks.nats.NatsRounds;
import org.dee4j.benchmarks.script.KeyScript;
import org.dee4j.benchmarks.script.RowScript;
import org.dee4j.benchmarks.script.Rows;
import org.dee4j.benchmarks.script.TextScript;
import org.dee4j.benchmarks.script.TypingScript;
import org.dee4j.benchmarks.work.Dice;
import org.dee4j.benchmarks.work.Driver;
import org.dee4j.benchmarks.work.Item;
import org.dee4j.benchmarks.work.Meter;
import org.dee4j.benchmarks.work.Workload;
import org.dee4j.model.Model;

/** Every workload that dee4j does within one process. */
public final class Dee4jDriver implements Driver {
  /** How many rows {@code clear} appends afterwards, for a checksum that is not zero. */
  public static final int ROWS_AFTER_CLEAR = 100;

  @Override
  public boolean offers(Workload workload) {
    return !workload.isShared() && workload != Workload.START_UP;
  }

  @Override
  public long run(Workload workload, List<Item> items, Meter meter) throws IOException {
    if (workload == Workload.DURABLE_APPEND || workload == Workload.DURABLE_SCAN) {
      return Storage.onBackend("durable", workload, items, meter);
    }
    if (workload.group() == Workload.Group.NATS) {
      return NatsRounds.run(workload, items, meter);
    }
    try (Dee4j dee = Dee4j.open()) {
      ModelRows rows = new ModelRows(dee);
      if (RowScript.WORKLOADS.contains(workload)) {
        return new RowScript(rows, items, meter).run(workload);
      }
      if (TextScript.WORKLOADS.contains(workload)) {
        return new TextScript(new ModelIndex(rows), items, meter).run(workload);
      }
      return switch (workload) {
        case KEY_BUILD, KEY_LOOKUP ->
            new KeyScript(new ModelIndex(rows), items, meter).run(workload);
        case POSITION -> position(rows, items, meter);
        case STORE_LOAD -> Storage.storeAndLoad(rows, items, meter);
        case CSV_LOAD -> Storage.loadCsv(dee, items, meter);
        case PREPEND -> prepend(rows, items, meter);
        case CLEAR -> clear(rows, items, meter);
        case MEMORY_EDITED -> Ageing.run(rows, items, meter);
        case FIRST_HITS -> typing(rows, items, meter).firstHits();
        case SEARCH_TWO_THREADS -> typing(rows, items, meter).twoThreads();
        case SWAP_PAUSE -> SwapPause.run(rows, items, meter);
        default -> throw new IllegalArgumentException(workload.label() + " needs other processes");
      };
    }
  }

  private static long position(ModelRows rows, List<Item> items, Meter meter) {
    rows.fill(items);
    Model model = rows.model();
    Dice dice = new Dice();
    long sum = 0;
    meter.start();
    for (int i = 0; i < items.size(); i++) {
      sum += model.positionOf(model.rowAt(dice.next(items.size())));
    }
    meter.stop(items.size());
    return sum;
  }

  private static long prepend(ModelRows rows, List<Item> items, Meter meter) {
    meter.start();
    for (Item item : items) {
      rows.model().prepend(ModelRows.cells(item));
    }
    meter.stop(items.size());
    return rows.orderSum();
  }

  private static long clear(ModelRows rows, List<Item> items, Meter meter) {
    ModelIndex index = indexed(rows, items);
    Rows.View view = rows.categoryView();
    meter.start();
    rows.model().clear();
    meter.stop(items.size());
    rows.fill(items.subList(0, ROWS_AFTER_CLEAR));
    return rows.orderSum() + view.size() + index.terms();
  }

  private static TypingScript typing(ModelRows rows, List<Item> items, Meter meter) {
    return new TypingScript(indexed(rows, items)::firstPage, items, meter);
  }

  static ModelIndex indexed(ModelRows rows, List<Item> items) {
    ModelIndex index = new ModelIndex(rows);
    index.load(items);
    index.indexTitles();
    return index;
  }
}
