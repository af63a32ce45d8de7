package org.dee4j.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** A line of the corpus. */
record Item(String uri, String title, long category, double score, String comment) {
  static List<Item> readAll(Path corpus) throws IOException {
    return Files.readAllLines(corpus).stream().map(Item::parse).toList();
  }

  private static Item parse(String line) {
    String[] cells = line.split("\t", -1);
    return new Item(
        cells[0], cells[1], Long.parseLong(cells[2]), Double.parseDouble(cells[3]), cells[4]);
  }

  /** The same, with strings that share nothing with the corpus: no bytes, and no cached hash. */
  Item copy() {
    return new Item(copy(uri), copy(title), category, score, copy(comment));
  }

  private static String copy(String text) {
    return String.valueOf(text.toCharArray());
  }

  /** What {@code prefix-lookup} looks for: up to three letters of the title's first word. */
  String prefix() {
    return title.substring(0, 3).toLowerCase(Locale.ROOT).stripTrailing();
  }
}
