package org.dee4j.benchmarks.work;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A line of the corpus. */
public record Item(String uri, String title, long category, double score, String comment) {
  public static List<Item> readAll(Path corpus) throws IOException {
    try (Stream<String> lines = Files.lines(corpus)) {
      return lines.map(Item::parse).toList();
    }
  }

  private static Item parse(String line) {
    String[] cells = line.split("\t", -1);
    return new Item(
        cells[0], cells[1], Long.parseLong(cells[2]), Double.parseDouble(cells[3]), cells[4]);
  }

  /** The same, with strings that share nothing with the corpus: no bytes, and no cached hash. */
  public Item copy() {
    return new Item(copy(uri), copy(title), category, score, copy(comment));
  }

  /** A string that shares nothing with this one. */
  public static String copy(String text) {
    return String.valueOf(text.toCharArray());
  }

  public Item withUri(String other) {
    return new Item(other, title, category, score, comment);
  }

  public Item withTitle(String other) {
    return new Item(uri, other, category, score, comment);
  }

  public Item withScore(double other) {
    return new Item(uri, title, category, other, comment);
  }

  /** What {@code prefix-lookup} looks for: up to three letters of the title's first word. */
  public String prefix() {
    return title.substring(0, 3).toLowerCase(Locale.ROOT).stripTrailing();
  }
}
