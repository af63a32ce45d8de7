package org.dee4j.benchmarks.peers;

import java.io.IOException;
import java.util.List;
import org.dee4j.benchmarks.script.KeyScript;
import org.dee4j.benchmarks.script.TextScript;
import org.dee4j.benchmarks.script.TypingScript;
import org.dee4j.benchmarks.work.Driver;
import org.dee4j.benchmarks.work.Item;
import org.dee4j.benchmarks.work.Meter;
import org.dee4j.benchmarks.work.Workload;

/** Lucene: the indexes, and search as you type. It has no positions and no views. */
public final class LuceneDriver implements Driver {
  @Override
  public boolean offers(Workload workload) {
    return workload == Workload.FIRST_HITS
        || KeyScript.WORKLOADS.contains(workload)
        || (workload.grows() && TextScript.WORKLOADS.contains(workload));
  }

  @Override
  public long run(Workload workload, List<Item> items, Meter meter) throws IOException {
    try (LuceneIndex index = new LuceneIndex(workload)) {
      return switch (workload) {
        case KEY_BUILD, KEY_LOOKUP -> new KeyScript(index, items, meter).run(workload);
        case FIRST_HITS -> {
          index.load(items);
          index.indexTitles();
          yield new TypingScript(index::firstPage, items, meter).firstHits();
        }
        default -> new TextScript(index, items, meter).run(workload);
      };
    }
  }
}
