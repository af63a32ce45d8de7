package org.dee4j.files;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dee4j.files.ColumnPlan.Mismatch;
import org.dee4j.files.ColumnPlan.Slot;
import org.dee4j.model.Column;
import org.dee4j.model.Schema;
import org.jspecify.annotations.Nullable;

/** Reads CSV or TSV into columns, and matches those to a schema. */
final class DelimitedLoader {
  private static final Pattern TOTAL = Pattern.compile("(?i)\\s*(grand )?(totals?|sum):?\\s*");

  private final SourceText text;
  private final LoadOptions options;
  private final @Nullable Schema known;
  private final boolean newModel;
  private final Dialect dialect;
  private final LineReader reader;
  private final List<CellColumn> columns = new ArrayList<>();
  private final LongList lineNumbers = new LongList();

  /** Reads rows for a model of the target's schema or, if that is null, for a new one. */
  DelimitedLoader(SourceText text, Format format, LoadOptions options, @Nullable Schema target)
      throws IOException {
    Schema schema = target == null ? options.schema : target;
    this.text = text;
    this.options = options;
    this.known = schema;
    this.newModel = target == null;
    this.dialect = Dialect.detect(text, format, options, schema);
    boolean hasContainers =
        schema != null && !schema.types().stream().allMatch(t -> Cells.withoutMaybe(t).isBasic());
    this.reader = new LineReader(text, dialect, hasContainers);
  }

  Table read() throws IOException {
    Line first = reader.next();
    while (first != null && first.isBlank()) {
      first = reader.next();
    }
    if (first == null) {
      if (known == null) {
        throw new LoadException(
            text.file(), "the file is empty, so it names no columns; give --schema");
      }
      return Table.of(known, List.of());
    }
    long firstLine = first.number();
    IntStream.range(0, first.size()).forEach(place -> columns.add(new CellColumn()));
    try {
      ColumnPlan plan = options.header ? readBelow(first) : readFrom(first);
      return new ColumnConverter(
              text, dialect.delimiter(), options.decimalMark, columns, lineNumbers)
          .convert(plan);
    } catch (Mismatch e) {
      String cause = e.getMessage() + (options.header ? "; use --no-header if this is a row" : "");
      throw e.place == ColumnPlan.ABSENT
          ? new LoadException(text.file(), firstLine, cause)
          : reader.failure(firstLine, e.place, cause);
    }
  }

  private ColumnPlan readBelow(Line header) throws IOException, Mismatch {
    ColumnNames names = new ColumnNames(header.texts());
    reader.nameColumns(names.usable());
    List<Integer> all = IntStream.range(0, header.size()).boxed().toList();
    if (all.stream().noneMatch(names::isEmpty)) {
      // A wrong header is reported before a long file is read.
      ColumnPlan.byName(names, all, known, newModel);
    }
    readRows(header.number(), Math.max(1, header.extent()));
    // Spreadsheets write the empty columns around a table too.
    List<Integer> used =
        all.stream().filter(i -> !names.isEmpty(i) || !columns.get(i).isBlank()).toList();
    ColumnPlan plan = ColumnPlan.byName(names, used.isEmpty() ? all : used, known, newModel);
    for (Slot slot : plan.slots()) {
      if (slot.type() == null && names.isMadeUp(slot.place())) {
        text.warn(
            "the header of column "
                + (slot.place() + 1)
                + " is empty or repeated, so it is named \""
                + slot.name()
                + '"');
      }
    }
    if (known == null
        && names.usable().stream().allMatch(name -> NumberKind.of(name) != NumberKind.NEITHER)) {
      text.warn("the header is all numbers; if it is a row, give --no-header");
    }
    warnOfTotals();
    return plan;
  }

  private ColumnPlan readFrom(Line first) throws IOException, Mismatch {
    boolean padded = known != null && first.extent() <= known.size() && known.size() < first.size();
    int width = known != null && padded ? known.size() : first.size();
    ColumnPlan plan = ColumnPlan.byPosition(width, known);
    if (known != null) {
      reader.nameColumns(known.columns().stream().map(Column::name).toList());
    }
    columns.subList(width, columns.size()).clear();
    add(first);
    readRows(first.number(), padded ? 0 : width);
    return plan;
  }

  /**
   * Reads the rest. Lines may differ from the first in the empty cells at their end, but not from
   * each other: one that is longer than its neighbours has a stray delimiter.
   */
  private void readRows(long firstLine, int fewestCells) throws IOException {
    int width = columns.size();
    boolean keepBlanks = known != null && known.size() == width && Cells.needsBlankRows(known);
    int usualSize = -1;
    for (Line line = reader.next(); line != null; line = reader.next()) {
      int size = line.size();
      if (line.isBlank() && !(keepBlanks && size == width)) {
        continue;
      }
      usualSize = usualSize < 0 ? size : usualSize;
      if (size < fewestCells || (size > width && (size != usualSize || line.extent() > width))) {
        throw ragged(line, firstLine);
      }
      add(line);
    }
  }

  private void add(Line line) {
    for (int place = 0; place < columns.size(); place++) {
      if (place < line.size()) {
        columns.get(place).add(line, place);
      } else {
        columns.get(place).addEmpty();
      }
    }
    lineNumbers.add(line.number());
    text.budget().addRow(columns.size());
  }

  private void warnOfTotals() {
    int last = lineNumbers.size() - 1;
    String label = last > 0 && columns.size() > 1 ? columns.get(0).text(last) : null;
    if (label != null && TOTAL.matcher(label).matches()) {
      text.warn(
          "line " + lineNumbers.get(last) + " looks like a row of totals, and is loaded as a row");
    }
  }

  private LoadException ragged(Line line, long firstLine) {
    int width = columns.size();
    String advice =
        line.size() < width
            ? "give every line all its cells, empty if need be"
            : "quote cells that hold the delimiter, or give --delimiter, or --skip for a title";
    String cells = line.size() + (line.size() == 1 ? " cell" : " cells");
    return reader.failure(
        line.number(),
        Math.min(width, line.size()),
        cells + ", but line " + firstLine + " has " + width + "; " + advice);
  }
}
