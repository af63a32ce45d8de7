package org.dee4j.benchmarks.peers;

import java.util.List;
import org.dee4j.benchmarks.script.KeyScript;
import org.dee4j.benchmarks.script.RowScript;
import org.dee4j.benchmarks.work.Driver;
import org.dee4j.benchmarks.work.Item;
import org.dee4j.benchmarks.work.Meter;
import org.dee4j.benchmarks.work.Workload;

/** Glazed Lists: rows, views, and a map that follows the list. It has no index of words. */
public final class GlazedDriver implements Driver {
  @Override
  public boolean offers(Workload workload) {
    return workload.grows()
        && (RowScript.WORKLOADS.contains(workload) || KeyScript.WORKLOADS.contains(workload));
  }

  @Override
  public long run(Workload workload, List<Item> items, Meter meter) {
    GlazedRows rows = new GlazedRows();
    return KeyScript.WORKLOADS.contains(workload)
        ? new KeyScript(rows, items, meter).run(workload)
        : new RowScript(rows, items, meter).run(workload);
  }
}
