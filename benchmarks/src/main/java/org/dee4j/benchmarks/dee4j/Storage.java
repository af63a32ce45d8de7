package org.dee4j.benchmarks.dee4j;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.dee4j.Dee4j;
import org.dee4j.benchmarks.work.CsvFile;
import org.dee4j.benchmarks.work.Item;
import org.dee4j.benchmarks.work.Meter;
import org.dee4j.benchmarks.work.Scratch;
import org.dee4j.benchmarks.work.Workload;
import org.dee4j.files.LoadOptions;
import org.dee4j.files.ModelFiles;
import org.dee4j.model.Model;
import org.dee4j.resources.Resources;

/** The workloads in which dee4j reads or writes files. */
public final class Storage {
  public static final int ROWS_PER_COMMIT = 1000;
  private static final String FOLDER_PROPERTY = "dee4j.data";
  private static final String NAME = "bench";

  private Storage() {}

  static long storeAndLoad(ModelRows rows, List<Item> items, Meter meter) throws IOException {
    rows.fill(items);
    try (Scratch scratch = Scratch.create()) {
      Resources resources = Resources.in(scratch.folder());
      meter.start();
      resources.store(NAME, rows.model());
      Model loaded = resources.load(NAME, rows.dee().models());
      meter.stop(items.size());
      return ModelRows.orderSum(loaded);
    }
  }

  /** Loads the file into a new model, inferring its columns. */
  static long loadCsv(Dee4j dee, List<Item> items, Meter meter) throws IOException {
    try (Scratch scratch = Scratch.create()) {
      Path file = CsvFile.write(items, scratch);
      meter.start();
      Model model = ModelFiles.load(dee.models(), file, LoadOptions.DEFAULTS);
      meter.stop((long) CsvFile.COPIES * items.size());
      return model.stream().mapToLong(row -> row.getString(CsvFile.TITLE).length()).sum();
    }
  }

  /** {@code durable-append} or {@code durable-scan}, on a named model of this back end. */
  public static long onBackend(String backend, Workload workload, List<Item> items, Meter meter)
      throws IOException {
    try (Scratch scratch = Scratch.create()) {
      System.setProperty(FOLDER_PROPERTY, scratch.folder().toString());
      try (Dee4j dee = Dee4j.open()) {
        ModelRows rows = new ModelRows(dee, dee.catalog().create(NAME, ModelRows.SCHEMA, backend));
        return workload == Workload.DURABLE_SCAN
            ? scan(rows, items, meter)
            : append(rows, items, meter);
      } finally {
        System.clearProperty(FOLDER_PROPERTY);
      }
    }
  }

  private static long scan(ModelRows rows, List<Item> items, Meter meter) {
    fillInCommits(rows, items);
    meter.start();
    long sum = rows.scan();
    meter.stop(items.size());
    return sum;
  }

  private static long append(ModelRows rows, List<Item> items, Meter meter) {
    meter.start();
    fillInCommits(rows, items);
    meter.stop(items.size());
    // The checksum is of what comes back from the disk.
    rows.model().close();
    return ModelRows.orderSum(rows.dee().catalog().open(NAME));
  }

  private static void fillInCommits(ModelRows rows, List<Item> items) {
    for (int row = 1; row <= items.size(); row++) {
      rows.append(items.get(row - 1));
      if (row % ROWS_PER_COMMIT == 0 || row == items.size()) {
        rows.model().flush();
      }
    }
  }
}
