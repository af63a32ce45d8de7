package org.dee4j.benchmarks.floor;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dee4j.benchmarks.script.Entry;
import org.dee4j.benchmarks.work.CsvFile;
import org.dee4j.benchmarks.work.Item;
import org.dee4j.benchmarks.work.Meter;
import org.dee4j.benchmarks.work.Scratch;

/** The baselines of {@code store-load} and {@code csv-load}. */
final class PlainFiles {
  private static final int BUFFER = 1 << 16;

  private PlainFiles() {}

  /** Data streams, with no schema and no checks, synced to the disk in between. */
  static long storeAndLoad(List<Item> items, Meter meter) throws IOException {
    List<Entry> rows = Entry.allOf(items);
    try (Scratch scratch = Scratch.create()) {
      Path file = scratch.folder().resolve("rows");
      meter.start();
      store(rows, file);
      List<Entry> loaded = load(rows.size(), file);
      meter.stop(items.size());
      return Entry.orderSum(loaded);
    }
  }

  private static void store(List<Entry> rows, Path file) throws IOException {
    try (FileOutputStream disk = new FileOutputStream(file.toFile());
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(disk, BUFFER))) {
      for (Entry row : rows) {
        out.writeUTF(row.uri());
        out.writeUTF(row.title());
        out.writeInt(row.category());
        out.writeDouble(row.score());
        out.writeUTF(row.comment());
      }
      out.flush();
      disk.getFD().sync();
    }
  }

  private static List<Entry> load(int count, Path file) throws IOException {
    List<Entry> rows = new ArrayList<>(count);
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(file), BUFFER))) {
      for (int i = 0; i < count; i++) {
        Item item =
            new Item(in.readUTF(), in.readUTF(), in.readInt(), in.readDouble(), in.readUTF());
        rows.add(new Entry(i, item));
      }
    }
    return rows;
  }

  /** Reads the file with FastCSV's defaults, which make every string, and keeps nothing. */
  static long parseCsv(List<Item> items, Meter meter) throws IOException {
    try (Scratch scratch = Scratch.create()) {
      Path file = CsvFile.write(items, scratch);
      long sum = 0;
      meter.start();
      try (CsvReader<CsvRecord> csv = CsvReader.builder().ofCsvRecord(file)) {
        csv.skipLines(1);
        for (CsvRecord record : csv) {
          sum += record.getField(CsvFile.TITLE).length();
        }
      }
      meter.stop((long) CsvFile.COPIES * items.size());
      return sum;
    }
  }
}
