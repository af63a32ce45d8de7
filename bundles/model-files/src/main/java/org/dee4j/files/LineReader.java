package org.dee4j.files;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.dee4j.model.Schema;
import org.dee4j.value.ValueType;
import org.jspecify.annotations.Nullable;

/** Splits CSV or TSV into records, and refuses what FastCSV would let pass. */
final class LineReader {
  /**
   * Follows the text as a line of its own. FastCSV takes an unclosed quote as closed at the end of
   * the file; finding this inside a cell gives that away. No decoder yields it by itself.
   */
  private static final String END = String.valueOf((char) 0xDFFE);

  /** Room for the largest cell and a guard's apostrophe; the type checks the exact limit. */
  private static final int MAX_RAW_CELL = ValueType.MAX_BYTES + 1;

  private final SourceText text;
  private final Collector collector;
  private final Iterator<Line> lines;
  private List<String> names = List.of();

  LineReader(SourceText text, char delimiter, LoadOptions options) throws IOException {
    this.text = text;

    boolean spaced = options.header && isSpaced(text.peekLine(), delimiter);
    this.collector = new Collector(spaced, options.formulaGuard);
    this.lines =
        CsvReader.builder()
            .fieldSeparator(delimiter)
            .skipEmptyLines(false)
            // This also picks FastCSV's other parser. The default one drops a whole record if
            // a quoted cell holds a bare CR and the line ends in LF.
            .trimWhitespacesAroundQuotes(true)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .maxBufferSize(MAX_RAW_CELL)
            .build(collector, new Terminated(text.reader()))
            .iterator();
  }

  /** From here on, errors call the columns by these names. */
  void nameColumns(List<String> names) {
    this.names = names;
  }

  /** The next record, or null after the last. */
  @Nullable Line next() throws IOException {
    Line line = parse();
    if (line == null || END.equals(line.joined())) {
      return null;
    }
    if (line.joined().endsWith(END) || text.fault(line.joined()).isPresent()) {
      for (int i = 0; i < line.size(); i++) {
        check(line.text(i), line.number(), i);
      }
    }
    text.budget().addRow(line.size(), line.joined().length());
    return line;
  }

  LoadException failure(long line, int column, String cause) {
    String label =
        column < names.size() ? '"' + names.get(column) + '"' : String.valueOf(column + 1);
    return new LoadException(text.file(), line, label, cause);
  }

  /** Whether a header is written as "a, b, c", so that the spaces in its rows are layout too. */
  private static boolean isSpaced(String header, char delimiter) {
    String bare = header.replaceAll("\"[^\"]*+\"", "q");
    return bare.indexOf(delimiter) >= 0 && bare.replace(delimiter + " ", "").indexOf(delimiter) < 0;
  }

  private void check(String cell, long line, int column) throws LoadException {
    if (cell.endsWith("\n" + END) || cell.endsWith("\r" + END)) {
      throw failure(line, column, "a quote opens here and never closes");
    }
    Optional<String> fault = text.fault(cell);
    if (fault.isPresent()) {
      throw failure(line, column, fault.get());
    }
  }

  private @Nullable Line parse() throws IOException {
    try {
      return lines.hasNext() ? lines.next() : null;
    } catch (UncheckedIOException e) {
      throw new IOException(Objects.requireNonNullElse(e.getCause(), e).getMessage(), e);
    } catch (CsvParseException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      if (cause instanceof OutOfMemoryError) {
        throw HeapBudget.exceeded(text.file());
      }
      Line unfinished = collector.buildRecord();
      throw failure(
          unfinished.number(), unfinished.size(), explain(String.valueOf(cause.getMessage())));
    }
  }

  private static String explain(String message) {
    if (message.contains("maximum buffer size")) {
      return "the value passes the limit of 16 MiB for a cell, or a quote never closes";
    }
    if (message.contains("after closing quote")) {
      return "text follows the closing quote; close each quote, write one inside a cell as \"\","
          + " or give the file's --delimiter";
    }
    return message;
  }

  /** Unlike FastCSV's own handlers, it tells a quoted empty cell from a bare one. */
  private static final class Collector extends AbstractBaseCsvCallbackHandler<Line> {
    private final Line.Builder line = new Line.Builder();
    private final boolean spaced;
    private final boolean formulaGuard;

    Collector(boolean spaced, boolean formulaGuard) {
      this.spaced = spaced;
      this.formulaGuard = formulaGuard;
    }

    @Override
    protected void handleBegin(long startingLine) {
      line.begin(startingLine);
    }

    @Override
    protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
      if (index == Schema.MAX_COLUMNS) {
        throw new CsvParseException(
            "the line passes the limit of " + Schema.MAX_COLUMNS + " columns");
      }
      String cell = new String(buffer, offset, length);
      cell = spaced && !quoted ? cell.stripLeading() : cell;
      line.add(formulaGuard ? FormulaGuard.remove(cell) : cell, quoted);
    }

    @Override
    protected void handleEmpty() {
      line.add("", false);
    }

    @Override
    protected Line buildRecord() {
      return line.build();
    }
  }

  /** The text, and then {@link #END} on a line of its own. */
  private static final class Terminated extends Reader {
    private Reader source;
    private boolean ended;
    private char last = '\n';

    Terminated(Reader source) {
      this.source = source;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = source.read(buffer, offset, length);
      if (count > 0) {
        last = buffer[offset + count - 1];
      } else if (count < 0 && !ended) {
        ended = true;
        source = new StringReader(last == '\n' || last == '\r' ? END : "\n" + END);
        return source.read(buffer, offset, length);
      }
      return count;
    }

    @Override
    public void close() throws IOException {
      source.close();
    }
  }
}
