package org.dee4j.benchmarks.peers;

import java.util.List;
import org.dee4j.benchmarks.script.KeyScript;
import org.dee4j.benchmarks.script.TextScript;
import org.dee4j.benchmarks.work.Driver;
import org.dee4j.benchmarks.work.Item;
import org.dee4j.benchmarks.work.Meter;
import org.dee4j.benchmarks.work.Workload;

/** CQEngine: the indexes, and a scan. Its collection is a set, with no order and no positions. */
public final class CqEngineDriver implements Driver {
  @Override
  public boolean offers(Workload workload) {
    return workload == Workload.SCAN
        || KeyScript.WORKLOADS.contains(workload)
        || (workload.grows() && TextScript.WORKLOADS.contains(workload));
  }

  @Override
  public long run(Workload workload, List<Item> items, Meter meter) {
    CqEngineIndex index = new CqEngineIndex();
    return switch (workload) {
      case SCAN -> scan(index, items, meter);
      case KEY_BUILD, KEY_LOOKUP -> new KeyScript(index, items, meter).run(workload);
      default -> new TextScript(index, items, meter).run(workload);
    };
  }

  private static long scan(CqEngineIndex index, List<Item> items, Meter meter) {
    index.load(items);
    meter.start();
    long sum = index.scan();
    meter.stop(items.size());
    return sum;
  }
}
