package org.dee4j.files;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dee4j.model.Schema;
import org.jspecify.annotations.Nullable;

/**
 * The top of a file as one delimiter splits it: where its header is, and how evenly rows follow.
 */
final class Layout {
  private static final int SAMPLED_LINES = 100;
  private static final int MAX_TITLE_LINES = 20;
  private static final Pattern NUMBER = Pattern.compile("\\s*+-?[0-9][0-9.,]*+\\s*+");

  /** A line that is not blank. Its extent ends at the last cell that is filled. */
  private record Sampled(long number, List<String> cells, int extent, boolean followsBlank) {
    long filled() {
      return cells.stream().filter(cell -> !cell.isBlank()).count();
    }

    /** Whether its last delimiter has a space behind it, as a comma in a sentence has. */
    boolean isProse() {
      return cells.size() > 1 && cells.get(cells.size() - 1).startsWith(" ");
    }

    boolean hasNumbers() {
      return cells.stream().anyMatch(NUMBER.asMatchPredicate());
    }
  }

  private final char delimiter;
  private final List<Sampled> lines = new ArrayList<>();
  private final Set<String> knownNames;
  private final int header;

  Layout(
      Dialect dialect, String sample, boolean whole, LoadOptions options, @Nullable Schema known) {
    delimiter = dialect.delimiter();
    knownNames =
        known == null || !options.header
            ? Set.of()
            : known.columns().stream()
                .map(column -> ColumnNames.folded(column.name()))
                .collect(Collectors.toSet());
    split(dialect, sample, whole);
    header = options.header && options.skippedLines == null ? findHeader() : 0;
  }

  char delimiter() {
    return delimiter;
  }

  int width() {
    return lines.isEmpty() ? 0 : lines.get(header).cells().size();
  }

  /** How many of the expected columns the header names. */
  int namesMatched() {
    return lines.isEmpty() ? 0 : namesIn(lines.get(header));
  }

  /** How many lines from the header on have its number of cells, if it has more than one. */
  int evenLines() {
    return width() > 1 ? evenLinesFrom(header) : 0;
  }

  /** Leaves out what stands above the header, and says so. */
  void skipToHeader(SourceText text) throws IOException {
    if (header == 0) {
      return;
    }
    Sampled names = lines.get(header);
    long line = text.skippedLines() + names.number();
    String title = Cells.excerpt(String.join(" ", lines.get(0).cells()).strip());
    if (namesMatched() == 0
        && names.isProse()
        && !names.followsBlank()
        && !isAboveNumbers(header)) {
      throw new LoadException(
          text.file(),
          line,
          title
              + " may be a title above this line, or the header of a single column; give --skip "
              + (line - 1)
              + " for a title, or a --delimiter that the file does not hold");
    }
    text.skipLines(names.number() - 1);
    text.warn(
        "took line "
            + line
            + " for the header, and left out the title above it, "
            + title
            + "; --skip N says how many lines to leave out");
  }

  private void split(Dialect dialect, String sample, boolean whole) {
    Iterator<Line> parsed =
        new LineParser(dialect, 0).parse(new StringReader(sample), sample.length() + 1);
    boolean followsBlank = false;
    try {
      while (lines.size() < SAMPLED_LINES && parsed.hasNext()) {
        Line line = parsed.next();
        if (!line.isBlank()) {
          lines.add(new Sampled(line.number(), line.texts(), line.extent(), followsBlank));
        }
        followsBlank = line.isBlank();
      }
    } catch (CsvParseException e) {
      // The delimiter is the wrong one, or else the real parse will report this.
      return;
    }
    if (!whole && lines.size() > 1) {
      lines.remove(lines.size() - 1);
    }
  }

  private int findHeader() {
    int candidates = Math.min(lines.size(), MAX_TITLE_LINES + 1);
    int named = 0;
    int guessed = 0;
    for (int i = 1; i < candidates; i++) {
      named = namesIn(lines.get(i)) > namesIn(lines.get(named)) ? i : named;
      guessed = endsTitle(i) ? i : guessed;
    }
    return candidates > 0 && namesIn(lines.get(named)) > 0 ? named : guessed;
  }

  /** Whether the lines above this one look like a title or notes, and this one like a header. */
  private boolean endsTitle(int index) {
    Sampled line = lines.get(index);
    List<Sampled> above = lines.subList(0, index);
    if (index == 1 && !line.hasNumbers() && isAboveNumbers(index)) {
      // These have as many cells as their header: "Prices, May", and a title over one column.
      boolean sentence = above.get(0).isProse() && !line.isProse();
      if (sentence
          || (line.followsBlank() && line.cells().size() == 1 && above.get(0).extent() == 1)) {
        return true;
      }
    }
    if (line.filled() < 2 || above.stream().anyMatch(upper -> upper.filled() >= line.filled())) {
      return false;
    }
    if (line.followsBlank() && above.stream().allMatch(upper -> upper.extent() < line.extent())) {
      return !NUMBER.matcher(line.cells().get(0)).matches();
    }
    Sampled previous = lines.get(index - 1);
    boolean lacksOneName =
        previous.extent() == line.extent() && previous.filled() + 1 == line.filled();
    boolean even = evenLinesFrom(index) == lines.size() - index;
    boolean oneCellEach = above.stream().allMatch(upper -> upper.extent() == 1);
    return !line.hasNumbers()
        && !lacksOneName
        && (isAboveNumbers(index) || (oneCellEach && even && index + 1 < lines.size()));
  }

  private boolean isAboveNumbers(int index) {
    return index + 1 < lines.size() && lines.get(index + 1).hasNumbers();
  }

  private int evenLinesFrom(int index) {
    int width = lines.get(index).cells().size();
    return (int) lines.stream().skip(index).filter(line -> line.cells().size() == width).count();
  }

  private int namesIn(Sampled line) {
    return knownNames.isEmpty()
        ? 0
        : (int) line.cells().stream().map(ColumnNames::folded).filter(knownNames::contains).count();
  }
}
