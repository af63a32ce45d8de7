package org.dee4j.files;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dee4j.model.Schema;

/** One record of a CSV or TSV file. It is filled again for each, so a number costs no object. */
final class Line {
  private char[] chars = new char[1024];
  private final int[] starts = new int[Schema.MAX_COLUMNS + 1];
  private final boolean[] quoted = new boolean[Schema.MAX_COLUMNS];
  private int size;
  private long number;

  void begin(long lineNumber) {
    number = lineNumber;
    size = 0;
  }

  void add(char[] buffer, int offset, int length, boolean inQuotes) {
    int end = starts[size] + length;
    if (end > chars.length) {
      chars = Arrays.copyOf(chars, end + end / 2);
    }
    System.arraycopy(buffer, offset, chars, starts[size], length);
    quoted[size] = inQuotes;
    starts[++size] = end;
  }

  /** The line that it starts on, from 1. */
  long number() {
    return number;
  }

  int size() {
    return size;
  }

  /** All cells, run together. */
  char[] chars() {
    return chars;
  }

  int start(int index) {
    return starts[index];
  }

  int end(int index) {
    return starts[index + 1];
  }

  boolean isQuoted(int index) {
    return quoted[index];
  }

  boolean endsWith(char c) {
    return starts[size] > 0 && chars[starts[size] - 1] == c;
  }

  String text(int index) {
    return new String(chars, start(index), end(index) - start(index));
  }

  List<String> texts() {
    return IntStream.range(0, size).mapToObj(this::text).toList();
  }

  /** How many cells there are up to the last that holds more than spaces. */
  int extent() {
    int extent = size;
    while (extent > 0 && text(extent - 1).isBlank()) {
      extent--;
    }
    return extent;
  }

  /** Whether this is a blank line, or the delimiters that a spreadsheet writes for one. */
  boolean isBlank() {
    for (int i = 0; i < starts[size]; i++) {
      if (!Character.isWhitespace(chars[i])) {
        return false;
      }
    }
    return IntStream.range(0, size).noneMatch(this::isQuoted);
  }
}
