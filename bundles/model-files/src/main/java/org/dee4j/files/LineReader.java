package org.dee4j.files;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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

  /** The text of a container is longer than its value: a byte takes six characters, or more. */
  private static final int MAX_RAW_CONTAINER = 32 * ValueType.MAX_BYTES;

  private final SourceText text;
  private final LineParser parser;
  private final Iterator<Line> lines;
  private List<String> names = List.of();

  LineReader(SourceText text, Dialect dialect, boolean hasContainers) {
    this.text = text;
    this.parser = new LineParser(dialect, text.skippedLines());
    this.lines =
        parser.parse(new Terminated(text), hasContainers ? MAX_RAW_CONTAINER : MAX_RAW_CELL);
  }

  /** From here on, errors call the columns by these names. */
  void nameColumns(List<String> names) {
    this.names = names;
  }

  /** The next record, valid until the next call; or null after the last. */
  @Nullable Line next() throws IOException {
    Line line = parse();
    if (line != null && (line.endsWith(END.charAt(0)) || text.mayHoldFaults())) {
      if (line.text(0).equals(END)) {
        return null;
      }
      for (int i = 0; i < line.size(); i++) {
        check(line.text(i), line.number(), i);
      }
    }
    return line;
  }

  LoadException failure(long line, int column, String cause) {
    String label =
        column < names.size() ? '"' + names.get(column) + '"' : String.valueOf(column + 1);
    return new LoadException(text.file(), line, label, cause);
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
      throw Objects.requireNonNull(e.getCause());
    } catch (CsvParseException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      if (cause instanceof OutOfMemoryError heapIsShort) {
        throw heapIsShort;
      }
      Line unfinished = parser.buildRecord();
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
