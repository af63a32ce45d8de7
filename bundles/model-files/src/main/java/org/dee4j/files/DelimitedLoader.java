package org.dee4j.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import java.util.Optional;
import org.dee4j.model.Column;
import org.dee4j.model.Schema;
import org.jspecify.annotations.Nullable;

/** Reads CSV or TSV into typed rows. */
final class DelimitedLoader {
  private final Path file;
  private final LoadOptions options;
  private final LineReader reader;

  DelimitedLoader(SourceText text, Format format, LoadOptions options) {
    this.file = text.file();
    this.options = options;
    char delimiter = Objects.requireNonNullElse(options.delimiter, format.delimiter());
    this.reader = new LineReader(text, delimiter, options.formulaGuard);
  }

  /** Reads rows for a model of this schema or, if it is null, for a new one. */
  Table read(@Nullable Schema target) throws IOException {
    Schema known = target == null ? options.schema : target;
    Line first = firstLine();
    if (first == null) {
      if (known == null) {
        throw new LoadException(file, "the file is empty, so it names no columns; give --schema");
      }
      return new Table(known, List.of());
    }
    Header header = options.header ? new Header(file, first) : null;
    if (header != null) {
      if (target == null) {
        header.checkNames();
      }
      reader.nameColumns(header.names());
    } else if (known != null) {
      reader.nameColumns(known.columns().stream().map(Column::name).toList());
    }
    boolean keepBlanks =
        known != null && known.size() == first.cells().size() && Cells.needsBlankRows(known);
    List<Line> lines = readRows(first, keepBlanks);
    ColumnPlan plan =
        target == null
            ? ColumnPlan.forNewModel(header, options.schema, first.cells().size(), lines)
            : ColumnPlan.forModel(header, target);
    if (plan.isByPosition() && plan.schema().size() != first.cells().size()) {
      throw new LoadException(
          file,
          first.number(),
          cells(first) + " for the " + plan.schema().size() + " columns " + plan.schema());
    }
    return new Table(plan.schema(), convert(lines, plan));
  }

  private @Nullable Line firstLine() throws IOException {
    Line first = reader.next();
    while (first != null && first.isBlank()) {
      first = reader.next();
    }
    if (first != null) {
      Optional<String> fault = Lookalikes.of(first);
      if (fault.isEmpty() && options.delimiter == null) {
        fault = Lookalikes.otherDelimiter(first);
      }
      if (fault.isPresent()) {
        throw new LoadException(file, first.number(), fault.get());
      }
    }
    return first;
  }

  private List<Line> readRows(Line first, boolean keepBlanks) throws IOException {
    List<Line> lines = new ArrayList<>();
    if (!options.header) {
      lines.add(first);
    }
    int width = first.cells().size();
    for (Line line = reader.next(); line != null; line = reader.next()) {
      boolean fits = line.cells().size() == width;
      if (line.isBlank() && !(keepBlanks && fits)) {
        continue;
      }
      if (!fits) {
        throw ragged(line, first);
      }
      lines.add(line);
    }
    return lines;
  }

  private LoadException ragged(Line line, Line first) {
    int width = first.cells().size();
    String advice =
        line.cells().size() < width
            ? "give every line all its cells, empty if need be"
            : "quote cells that hold the delimiter, and remove any title above the header";
    return reader.failure(
        line.number(),
        Math.min(width, line.cells().size()),
        cells(line) + ", but line " + first.number() + " has " + width + "; " + advice);
  }

  private static String cells(Line line) {
    return line.cells().size() + (line.cells().size() == 1 ? " cell" : " cells");
  }

  private List<List<Object>> convert(List<Line> lines, ColumnPlan plan) throws LoadException {
    List<Column> columns = plan.schema().columns();
    List<List<Object>> rows = new ArrayList<>(lines.size());
    for (ListIterator<Line> remaining = lines.listIterator(); remaining.hasNext(); ) {
      Line line = remaining.next();
      // The texts of numbers are garbage as soon as the row has its values.
      remaining.set(lines.get(0));
      Object[] values = new Object[columns.size()];
      for (Column column : columns) {
        int place = plan.placeOf(column);
        try {
          values[column.index()] =
              Cells.parse(column.type(), place < 0 ? null : line.cells().get(place));
        } catch (IllegalArgumentException e) {
          throw reader.failure(line.number(), place, String.valueOf(e.getMessage()));
        }
      }
      rows.add(Arrays.asList(values));
    }
    return rows;
  }
}
