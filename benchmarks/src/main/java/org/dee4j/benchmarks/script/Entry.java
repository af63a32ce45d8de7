package org.dee4j.benchmarks.script;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dee4j.benchmarks.work.Item;

/** A row for the libraries that hold objects. Two with the same cells are still two rows. */
public final class Entry {
  private final int serial;
  private final String uri;
  private final String title;
  private final double score;
  private final String comment;
  private int category;

  /** The serial is the number of rows that were added before this one. */
  public Entry(int serial, Item item) {
    this.serial = serial;
    this.uri = item.uri();
    this.title = item.title();
    this.category = (int) item.category();
    this.score = item.score();
    this.comment = item.comment();
  }

  public static List<Entry> allOf(List<Item> items) {
    return IntStream.range(0, items.size())
        .mapToObj(i -> new Entry(i, items.get(i)))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  public static int byScoreThenUri(Entry left, Entry right) {
    int byScore = Double.compare(left.score, right.score);
    return byScore != 0 ? byScore : left.uri.compareTo(right.uri);
  }

  /** Where this row belongs in a list that is sorted by score, then uri. */
  public int placeIn(List<Entry> sorted) {
    int found = Collections.binarySearch(sorted, this, Entry::byScoreThenUri);
    return found < 0 ? -found - 1 : found;
  }

  /** See {@link Rows.View#orderSum}. */
  public static long orderSum(Iterable<Entry> rows) {
    long sum = 0;
    long position = 0;
    for (Entry row : rows) {
      position++;
      sum += position * row.category;
    }
    return sum;
  }

  /** What this row adds to the checksum of {@code scan}. */
  public long scanned() {
    return Rows.scanned(category, score, uri);
  }

  /** The title's terms. The corpus has nothing but letters, and single spaces between words. */
  public List<String> words() {
    return Arrays.asList(title.toLowerCase(Locale.ROOT).split(" ", -1));
  }

  public int serial() {
    return serial;
  }

  public String uri() {
    return uri;
  }

  public String title() {
    return title;
  }

  public int category() {
    return category;
  }

  public void setCategory(int category) {
    this.category = category;
  }

  public double score() {
    return score;
  }

  public String comment() {
    return comment;
  }
}
