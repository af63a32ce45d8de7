package org.dee4j.files;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dee4j.model.Schema;
import org.jspecify.annotations.Nullable;

/**
 * One record of a CSV or TSV file. A whole file's are held at once, so the cells share one string.
 */
final class Line {
  private final long number;
  private final String joined;

  /** Where each cell ends; the complement of that for one that was in quotes. */
  private final int[] ends;

  private Line(long number, String joined, int[] ends) {
    this.number = number;
    this.joined = joined;
    this.ends = ends;
  }

  /** The line that it starts on, from 1. */
  long number() {
    return number;
  }

  int size() {
    return ends.length;
  }

  /** All cells, run together. */
  String joined() {
    return joined;
  }

  String text(int index) {
    return joined.substring(end(index - 1), end(index));
  }

  /** As {@link #text}, but null for a cell that is empty and unquoted. */
  @Nullable String cell(int index) {
    return ends[index] == end(index - 1) ? null : text(index);
  }

  List<String> texts() {
    return IntStream.range(0, size()).mapToObj(this::text).toList();
  }

  boolean hasQuotes() {
    return IntStream.of(ends).anyMatch(end -> end < 0);
  }

  /** Whether this is a blank line, or the delimiters that a spreadsheet writes for one. */
  boolean isBlank() {
    return joined.isBlank() && !hasQuotes();
  }

  /** This line without the empty cells at its end, but with at least this many cells. */
  Line trimmedTo(int width) {
    int kept = size();
    while (kept > width && cell(kept - 1) == null) {
      kept--;
    }
    return new Line(number, joined, Arrays.copyOf(ends, kept));
  }

  private int end(int index) {
    return index < 0 ? 0 : Math.max(ends[index], ~ends[index]);
  }

  /** Collects the cells of one line after another. */
  static final class Builder {
    private final StringBuilder joined = new StringBuilder();
    private final int[] ends = new int[Schema.MAX_COLUMNS];
    private int size;
    private long number;

    void begin(long lineNumber) {
      number = lineNumber;
      size = 0;
      joined.setLength(0);
    }

    void add(String text, boolean quoted) {
      joined.append(text);
      ends[size++] = quoted ? ~joined.length() : joined.length();
    }

    Line build() {
      return new Line(number, joined.toString(), Arrays.copyOf(ends, size));
    }
  }
}
