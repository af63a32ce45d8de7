package org.dee4j.benchmarks.sharing;

import java.util.List;
import org.dee4j.Dee4j;
import org.dee4j.benchmarks.work.Driver;
import org.dee4j.benchmarks.work.Item;
import org.dee4j.benchmarks.work.Meter;
import org.dee4j.benchmarks.work.Workload;

/** The sharing workloads on dee4j, as the follower of a leader in another process. */
public record SharingDriver(LeaderProcess leader) implements Driver {
  @Override
  public boolean offers(Workload workload) {
    return workload.isShared();
  }

  @Override
  public long run(Workload workload, List<Item> items, Meter meter) {
    try (Dee4j dee = Dee4j.open()) {
      return new Follower(dee, items, meter).run(workload, leader.nextSwarm());
    }
  }
}
