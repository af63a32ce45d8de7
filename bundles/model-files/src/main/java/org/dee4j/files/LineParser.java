package org.dee4j.files;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.Reader;
import java.util.Iterator;
import org.dee4j.model.Schema;

/** Fills a {@link Line} from FastCSV, whose own handlers cannot tell "" from a bare empty cell. */
final class LineParser extends AbstractBaseCsvCallbackHandler<Line> {
  private static final char[] NOTHING = {};

  private final Line line = new Line();
  private final Dialect dialect;
  private final long linesAbove;

  LineParser(Dialect dialect, long linesAbove) {
    this.dialect = dialect;
    this.linesAbove = linesAbove;
  }

  /** The records of a text. Each is valid until the next is asked for. */
  Iterator<Line> parse(Reader text, int longestCell) {
    return CsvReader.builder()
        .fieldSeparator(dialect.delimiter())
        .skipEmptyLines(false)
        // This also picks FastCSV's other parser. The default one drops a whole record if
        // a quoted cell holds a bare CR and the line ends in LF.
        .trimWhitespacesAroundQuotes(true)
        .allowExtraFields(true)
        .allowMissingFields(true)
        .maxBufferSize(longestCell)
        .build(this, text)
        .iterator();
  }

  @Override
  protected void handleBegin(long startingLine) {
    line.begin(linesAbove + startingLine);
  }

  @Override
  protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
    if (index == Schema.MAX_COLUMNS) {
      throw new CsvParseException(
          "the line passes the limit of " + Schema.MAX_COLUMNS + " columns");
    }
    int start = offset;
    int end = offset + length;
    while (dialect.spaced() && !quoted && start < end && buffer[start] == ' ') {
      start++;
    }
    if (start < end && buffer[start] == '\'' && dialect.formulaGuard()) {
      start = end - FormulaGuard.remove(new String(buffer, start, end - start)).length();
    }
    line.add(buffer, start, end - start, quoted);
  }

  @Override
  protected void handleEmpty() {
    line.add(NOTHING, 0, 0, false);
  }

  @Override
  protected Line buildRecord() {
    return line;
  }
}
