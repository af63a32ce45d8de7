package org.dee4j.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.dee4j.Dee4j;
import org.dee4j.files.LoadOptions;
import org.dee4j.files.ModelFiles;
import org.dee4j.model.Model;

/** The workload {@code csv-load}: ten copies of the corpus in one file, so a million rows. */
final class CsvDriver implements Driver {
  private static final int COPIES = 10;
  private static final int TITLE = 1;
  private static final String HEADER = "uri,title,category,score,comment\n";

  private final List<Item> items;
  private final Meter meter;
  private final boolean intoModel;

  private CsvDriver(List<Item> items, Meter meter, boolean intoModel) {
    this.items = items;
    this.meter = meter;
    this.intoModel = intoModel;
  }

  /** Loads the file into a new model, inferring its columns. */
  static Driver dee4j(List<Item> items, Meter meter) {
    return new CsvDriver(items, meter, true);
  }

  /** Reads the file with FastCSV's defaults, which make every string, and keeps nothing. */
  static Driver parserAlone(List<Item> items, Meter meter) {
    return new CsvDriver(items, meter, false);
  }

  /** The checksum is the length of all titles. */
  @Override
  public long run(Workload workload) {
    try {
      Path file = Files.createTempFile("dee4j-csv-load", ".csv");
      try {
        write(file);
        return intoModel ? load(file) : parse(file);
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    // A round frees its own file and model.
  }

  private long load(Path file) throws IOException {
    try (Dee4j dee = Dee4j.open()) {
      meter.start();
      Model model = ModelFiles.load(dee.models(), file, LoadOptions.DEFAULTS);
      meter.stop(COPIES * items.size());
      return model.stream().mapToLong(row -> row.getString(TITLE).length()).sum();
    }
  }

  private long parse(Path file) throws IOException {
    long sum = 0;
    meter.start();
    try (CsvReader<CsvRecord> csv = CsvReader.builder().ofCsvRecord(file)) {
      csv.skipLines(1);
      for (CsvRecord record : csv) {
        sum += record.getField(TITLE).length();
      }
    }
    meter.stop(COPIES * items.size());
    return sum;
  }

  private void write(Path file) throws IOException {
    StringWriter text = new StringWriter();
    try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
      for (Item item : items) {
        csv.writeRecord(
            item.uri(),
            item.title(),
            String.valueOf(item.category()),
            String.valueOf(item.score()),
            item.comment());
      }
    }
    byte[] rows = text.toString().getBytes(UTF_8);
    Files.writeString(file, HEADER);
    for (int copy = 0; copy < COPIES; copy++) {
      Files.write(file, rows, StandardOpenOption.APPEND);
    }
  }
}
