package org.dee4j.benchmarks;

/** Does one round of a workload with one Java library, starting from nothing. */
interface Driver extends AutoCloseable {
  /** Sets up, works between the meter's start and stop, and returns the checksum. */
  long run(Workload workload);

  /** Frees what the round built, which until now must stay reachable for the meter to see. */
  @Override
  void close();
}
