package org.dee4j.files;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dee4j.model.Column;
import org.dee4j.model.Schema;
import org.dee4j.value.ValueType;

/** Writes CSV or TSV, with quotes wherever loading would otherwise skip or change something. */
final class DelimitedWriter implements RowWriter {
  private final List<ValueType> types;
  private final boolean guardFormulas;
  private final CsvWriter csv;
  private final BitSet quoted = new BitSet();

  DelimitedWriter(Schema schema, Writer out, char delimiter, boolean guardFormulas)
      throws IOException {
    this.types = schema.types();
    this.guardFormulas = guardFormulas;
    this.csv =
        CsvWriter.builder()
            .fieldSeparator(delimiter)
            .lineDelimiter(LineDelimiter.LF)
            .quoteStrategy(new MarkedCells())
            .bufferSize(0)
            .build(out);
    List<String> names = schema.columns().stream().map(Column::name).toList();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      quoted.set(
          i, !name.equals(name.strip()) || name.charAt(0) == 0xFEFF || Dialect.couldMislead(name));
    }
    writeCells(names);
  }

  @Override
  public void write(List<?> row) throws IOException {
    List<String> cells =
        IntStream.range(0, types.size())
            .mapToObj(i -> Cells.format(types.get(i), row.get(i)))
            .toList();
    boolean blank = cells.stream().allMatch(String::isBlank);
    for (int i = 0; i < cells.size(); i++) {
      boolean mustQuote =
          Cells.isMaybeText(types.get(i))
              ? cells.get(i).isBlank() && ((Optional<?>) row.get(i)).isPresent()
              : blank;
      // Some spreadsheets split at these whatever the ending, which would bare a formula behind
      // one.
      quoted.set(i, mustQuote || (guardFormulas && Dialect.holdsDelimiter(cells.get(i))));
    }
    writeCells(cells);
  }

  private void writeCells(List<String> cells) throws IOException {
    try {
      csv.writeRecord(guardFormulas ? cells.stream().map(FormulaGuard::add).toList() : cells);
    } catch (UncheckedIOException e) {
      throw new IOException(Objects.requireNonNullElse(e.getCause(), e).getMessage(), e);
    }
  }

  /** Quotes the marked cells, besides those that CSV requires. */
  private final class MarkedCells implements QuoteStrategy {
    @Override
    public boolean quoteEmpty(int line, int index) {
      return quoted.get(index);
    }

    @Override
    public boolean quoteValue(int line, int index, String value) {
      return quoted.get(index);
    }
  }
}
