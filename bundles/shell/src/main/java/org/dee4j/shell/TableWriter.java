package org.dee4j.shell;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dee4j.files.Format;
import org.dee4j.files.RowWriter;
import org.dee4j.model.Column;
import org.dee4j.model.Schema;
import org.dee4j.value.ValueType;

/** Writes the {@code table} format: aligned under a header, with numbers to the right. */
final class TableWriter implements RowWriter {
  private static final String GAP = "  ";

  /** A longer cell juts out, or one huge text would pad every other line to its size. */
  private static final int WIDEST_ALIGNED = 500;

  private final List<Column> columns;
  private final Writer out;
  private final List<List<String>> lines = new ArrayList<>();
  private final int[] widths;

  TableWriter(Schema schema, Writer out) {
    this.columns = schema.columns();
    this.out = out;
    this.widths = new int[columns.size()];
    add(columns.stream().map(Column::name));
  }

  @Override
  public void write(List<?> row) {
    add(columns.stream().map(column -> Format.cell(column.type(), row.get(column.index()))));
  }

  @Override
  public void finish() throws IOException {
    for (List<String> cells : lines) {
      StringBuilder line = new StringBuilder();
      // Padding is owed until something follows it, so that no line ends in spaces.
      int owed = 0;
      for (int i = 0; i < cells.size(); i++) {
        String cell = cells.get(i);
        int padding = Math.max(0, widths[i] - Screen.width(cell));
        int before = isNumber(columns.get(i).type()) ? padding : 0;
        owed += before;
        if (!cell.isEmpty()) {
          line.append(" ".repeat(owed)).append(cell);
          owed = 0;
        }
        owed += padding - before + GAP.length();
      }
      out.append(line).append('\n');
    }
  }

  private void add(Stream<String> texts) {
    List<String> cells = texts.map(Screen::escaped).toList();
    for (int i = 0; i < widths.length; i++) {
      int width = Screen.width(cells.get(i));
      if (width <= WIDEST_ALIGNED) {
        widths[i] = Math.max(widths[i], width);
      }
    }
    lines.add(cells);
  }

  private static boolean isNumber(ValueType type) {
    return type.kind() == ValueType.Kind.MAYBE
        ? isNumber(type.children().get(0))
        : type.isInteger() || type.kind() == ValueType.Kind.DOUBLE;
  }
}
