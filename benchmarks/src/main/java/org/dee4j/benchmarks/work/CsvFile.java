package org.dee4j.benchmarks.work;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;

/** What {@code csv-load} reads: ten copies of the corpus. Its checksum is the titles' length. */
public final class CsvFile {
  public static final int COPIES = 10;
  public static final int TITLE = 1;

  private CsvFile() {}

  public static Path write(List<Item> items, Scratch scratch) throws IOException {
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
    Path file = scratch.folder().resolve("corpus.csv");
    Files.writeString(file, "uri,title,category,score,comment\n");
    for (int copy = 0; copy < COPIES; copy++) {
      Files.write(file, rows, StandardOpenOption.APPEND);
    }
    return file;
  }
}
