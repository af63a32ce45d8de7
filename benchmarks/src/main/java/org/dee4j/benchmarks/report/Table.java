package org.dee4j.benchmarks.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Lays out cells under a title, with the first column to the left and the others to the right. */
final class Table {
  private final String title;
  private final List<List<String>> lines = new ArrayList<>();

  Table(String title, List<String> header) {
    this.title = title;
    lines.add(header);
  }

  void add(List<String> cells) {
    lines.add(cells);
  }

  static String number(double value) {
    return Double.isNaN(value)
        ? ""
        : String.format(Locale.ROOT, value < 1000 ? "%.1f" : "%,.0f", value);
  }

  static String ratio(double value) {
    return Double.isNaN(value)
        ? ""
        : String.format(Locale.ROOT, value < 10 ? "%.2fx" : "%,.1fx", value);
  }

  /** Leaves out the columns that have only a header, and is empty if all have. */
  String text() {
    if (lines.size() == 1) {
      return "";
    }
    StringBuilder text = new StringBuilder(title).append("\n\n");
    for (List<String> cells : lines) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < cells.size(); column++) {
        if (width(column, 1) > 0) {
          String cell = cells.get(column);
          String padding = " ".repeat(width(column, 0) - cell.length());
          line.append(column == 0 ? cell + padding : "  " + padding + cell);
        }
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.append('\n').toString();
  }

  private int width(int column, int fromLine) {
    return lines.stream()
        .skip(fromLine)
        .mapToInt(line -> line.get(column).length())
        .max()
        .orElse(0);
  }
}
