package org.dee4j.benchmarks;

import java.util.List;
import org.dee4j.Dee4j;
import org.dee4j.model.Model;

/** The durable workloads, on a named model of one back end. */
final class BackendDriver implements Driver {
  static final int ROWS_PER_COMMIT = 1000;
  private static final String FOLDER_PROPERTY = "dee4j.data";
  private static final String NAME = "bench";

  private final Scratch scratch = Scratch.create();
  private final Dee4j dee;
  private final Model model;
  private final List<Item> items;
  private final Meter meter;

  BackendDriver(String backend, List<Item> items, Meter meter) {
    this.items = items;
    this.meter = meter;
    System.setProperty(FOLDER_PROPERTY, scratch.folder().toString());
    dee = Dee4j.open();
    model = dee.catalog().create(NAME, Dee4jDriver.SCHEMA, backend);
  }

  /** One round on the durable back end. */
  static long runDurable(Workload workload, List<Item> items, Meter meter) {
    try (Driver driver = new BackendDriver("durable", items, meter)) {
      return driver.run(workload);
    }
  }

  @Override
  public long run(Workload workload) {
    if (workload == Workload.DURABLE_SCAN) {
      fill();
      return Dee4jDriver.scan(model, meter);
    }
    meter.start();
    fill();
    meter.stop(items.size());
    // The checksum is of what comes back from the disk.
    model.close();
    return Dee4jDriver.orderSum(dee.catalog().open(NAME));
  }

  private void fill() {
    for (int row = 1; row <= items.size(); row++) {
      model.append(Dee4jDriver.cells(items.get(row - 1)));
      if (row % ROWS_PER_COMMIT == 0 || row == items.size()) {
        model.flush();
      }
    }
  }

  @Override
  public void close() {
    dee.close();
    System.clearProperty(FOLDER_PROPERTY);
    scratch.close();
  }
}
