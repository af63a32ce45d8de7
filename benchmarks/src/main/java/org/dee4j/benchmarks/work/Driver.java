package org.dee4j.benchmarks.work;

import java.io.IOException;
import java.util.List;

/** Does workloads with one Java library. */
public interface Driver {
  boolean offers(Workload workload);

  /** Starts from nothing, works between the meter's start and stop, and returns the checksum. */
  long run(Workload workload, List<Item> items, Meter meter) throws IOException;
}
