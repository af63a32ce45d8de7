package org.dee4j.benchmarks.floor;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import org.dee4j.benchmarks.dee4j.Dee4jDriver;
import org.dee4j.benchmarks.dee4j.Storage;
import org.dee4j.benchmarks.nats.BareJnats;
import org.dee4j.benchmarks.script.Entry;
import org.dee4j.benchmarks.script.KeyScript;
import org.dee4j.benchmarks.script.RowScript;
import org.dee4j.benchmarks.script.Rows;
import org.dee4j.benchmarks.script.TextScript;
import org.dee4j.benchmarks.work.Driver;
import org.dee4j.benchmarks.work.Item;
import org.dee4j.benchmarks.work.Meter;
import org.dee4j.benchmarks.work.Workload;

/** The plain way to do each workload that has one. */
public final class FloorDriver implements Driver {
  @Override
  public boolean offers(Workload workload) {
    return switch (workload.group()) {
      case SHARING, FEEL -> false;
      case NATS -> BareJnats.offers(workload);
      default -> workload != Workload.POSITION && workload != Workload.MEMORY_EDITED;
    };
  }

  @Override
  public long run(Workload workload, List<Item> items, Meter meter) throws IOException {
    return switch (workload) {
      case TEXT_BUILD, PREFIX_LOOKUP, MEMORY_TEXT ->
          new TextScript(new PlainWords(ArrayList::new), items, meter).run(workload);
      case TEXT_LIVE, COMMON_TERM ->
          new TextScript(new PlainWords(HashSet::new), items, meter).run(workload);
      case KEY_BUILD, KEY_LOOKUP -> new KeyScript(new PlainKeys(), items, meter).run(workload);
      case STORE_LOAD -> PlainFiles.storeAndLoad(items, meter);
      case CSV_LOAD -> PlainFiles.parseCsv(items, meter);
      case DURABLE_APPEND -> SqliteAppend.run(items, meter);
      case DURABLE_SCAN -> Storage.onBackend("memory", workload, items, meter);
      case NATS_STREAM, NATS_PIPELINED -> BareJnats.run(workload, items, meter);
      case PREPEND -> prepend(items, meter);
      case CLEAR -> clear(items, meter);
      default -> new RowScript(new PlainRows(), items, meter).run(workload);
    };
  }

  private static long prepend(List<Item> items, Meter meter) {
    Deque<Entry> rows = new ArrayDeque<>();
    meter.start();
    for (Item item : items) {
      rows.addFirst(new Entry(rows.size(), item));
    }
    meter.stop(items.size());
    return Entry.orderSum(rows);
  }

  private static long clear(List<Item> items, Meter meter) {
    PlainRows rows = new PlainRows();
    PlainWords index = new PlainWords(ArrayList::new);
    fill(rows, index, items);
    Rows.View view = rows.categoryView();
    meter.start();
    rows.clear();
    index.clear();
    meter.stop(items.size());
    fill(rows, index, items.subList(0, Dee4jDriver.ROWS_AFTER_CLEAR));
    return rows.orderSum() + view.size() + index.terms();
  }

  private static void fill(PlainRows rows, PlainWords index, List<Item> items) {
    items.forEach(rows::append);
    index.load(items);
    index.indexTitles();
  }
}
