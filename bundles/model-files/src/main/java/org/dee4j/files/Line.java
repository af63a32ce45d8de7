package org.dee4j.files;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One record of a CSV or TSV file.
 *
 * @param number the line that it starts on, from 1
 * @param cells their texts; null for one that is empty and unquoted
 * @param quoted whether any cell was in quotes
 */
record Line(long number, List<@Nullable String> cells, boolean quoted) {
  /** Whether this is a blank line, or the delimiters that a spreadsheet writes for one. */
  boolean isBlank() {
    if (quoted) {
      return false;
    }
    for (String cell : cells) {
      if (cell != null && !cell.isBlank()) {
        return false;
      }
    }
    return true;
  }

  /** This line without the empty cells at its end, but with at least this many cells. */
  Line trimmedTo(int width) {
    int end = cells.size();
    while (end > width && cells.get(end - 1) == null) {
      end--;
    }
    return end == cells.size() ? this : new Line(number, cells.subList(0, end), quoted);
  }

  String text(int index) {
    return Objects.requireNonNullElse(cells.get(index), "");
  }

  List<String> texts() {
    return IntStream.range(0, cells.size()).mapToObj(this::text).toList();
  }
}
