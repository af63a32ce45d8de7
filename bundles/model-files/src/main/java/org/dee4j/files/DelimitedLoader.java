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

  DelimitedLoader(SourceText text, Format format, LoadOptions options) throws IOException {
    this.file = text.file();
    this.options = options;
    Optional<String> otherFormat = Lookalikes.of(text.peekLine());
    if (otherFormat.isPresent()) {
      throw new LoadException(file, otherFormat.get());
    }
    char delimiter = Objects.requireNonNullElse(options.delimiter, format.delimiter());
    this.reader = new LineReader(text, delimiter, options);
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
    // Spreadsheets end every line in delimiters if the sheet once had more columns.
    Line padded = first;
    first = options.header ? padded.trimmedTo(1) : padded;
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
        known != null && known.size() == first.size() && Cells.needsBlankRows(known);
    List<Line> lines = readRows(first, first.size() < padded.size(), keepBlanks);
    ColumnPlan plan =
        target == null
            ? ColumnPlan.forNewModel(header, options.schema, first.size(), lines)
            : ColumnPlan.forModel(header, target);
    if (plan.isByPosition() && plan.schema().size() != first.size()) {
      throw new LoadException(
          file,
          first.number(),
          cells(first) + " for the " + plan.schema().size() + " columns " + plan.schema());
    }
    if (target == null) {
      refuseAmbiguousNumbers(lines, plan);
    }
    return new Table(plan.schema(), convert(lines, plan));
  }

  private void refuseAmbiguousNumbers(List<Line> lines, ColumnPlan plan) throws LoadException {
    Schema given = options.schema;
    for (Column column : plan.schema().columns()) {
      boolean inferred =
          given == null || (given.hasNames() && given.findColumn(column.name()).isEmpty());
      if (inferred && column.type().toString().endsWith("d")) {
        int place = plan.placeOf(column);
        Optional<Line> line = Lookalikes.groupedThousands(lines, place);
        if (line.isPresent()) {
          throw reader.failure(
              line.get().number(),
              place,
              "beside decimal commas, the point of "
                  + line.get().text(place).strip()
                  + " may mark thousands; give the column type s (text) or d (a fraction) with --schema");
        }
      }
    }
  }

  private @Nullable Line firstLine() throws IOException {
    Line first = reader.next();
    while (first != null && first.isBlank()) {
      first = reader.next();
    }
    if (first != null && options.delimiter == null) {
      Optional<String> advice = Lookalikes.otherDelimiter(first);
      if (advice.isPresent()) {
        throw new LoadException(file, first.number(), advice.get());
      }
    }
    return first;
  }

  private List<Line> readRows(Line first, boolean padded, boolean keepBlanks) throws IOException {
    List<Line> lines = new ArrayList<>();
    if (!options.header) {
      lines.add(first);
    }
    int width = first.size();
    for (Line read = reader.next(); read != null; read = reader.next()) {
      Line line = padded ? read.trimmedTo(width) : read;
      boolean fits = line.size() == width;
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
    int width = first.size();
    String advice =
        line.size() < width
            ? "give every line all its cells, empty if need be"
            : "quote cells that hold the delimiter, and remove any title above the header";
    return reader.failure(
        line.number(),
        Math.min(width, line.size()),
        cells(line) + ", but line " + first.number() + " has " + width + "; " + advice);
  }

  private static String cells(Line line) {
    return line.size() + (line.size() == 1 ? " cell" : " cells");
  }

  private List<List<Object>> convert(List<Line> lines, ColumnPlan plan) throws LoadException {
    List<Column> columns = plan.schema().columns();
    List<List<Object>> rows = new ArrayList<>(lines.size());
    for (ListIterator<Line> remaining = lines.listIterator(); remaining.hasNext(); ) {
      Line line = remaining.next();
      // The line is garbage as soon as the row has its values.
      remaining.set(lines.get(0));
      Object[] values = new Object[columns.size()];
      for (Column column : columns) {
        int place = plan.placeOf(column);
        try {
          values[column.index()] = Cells.parse(column.type(), place < 0 ? null : line.cell(place));
        } catch (IllegalArgumentException e) {
          throw reader.failure(line.number(), place, String.valueOf(e.getMessage()));
        }
      }
      rows.add(Arrays.asList(values));
    }
    return rows;
  }
}
