package org.dee4j.shell;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dee4j.files.Format;
import org.dee4j.files.RowWriter;
import org.dee4j.model.Model;
import org.jspecify.annotations.Nullable;

/** The one place that turns a command's output into text. */
final class Printer {
  static final String TABLE = "table";

  private final @Nullable String formatName;
  private final Writer out;

  /** Checks the format's name at once, so that a wrong one is refused before any work is done. */
  Printer(@Nullable String formatName, Writer out) {
    if (formatName != null && formatNames().noneMatch(formatName::equalsIgnoreCase)) {
      throw new IllegalArgumentException(
          "no format \""
              + formatName
              + "\"; the formats are "
              + formatNames().collect(Collectors.joining(", ")));
    }
    this.formatName = formatName;
    this.out = out;
  }

  static Stream<String> formatNames() {
    return Stream.concat(Stream.of(TABLE), Stream.of(Format.values()).map(Format::toString));
  }

  void print(Output output) throws IOException {
    if (output instanceof Output.Text prose) {
      out.write(prose.text());
    } else if (output instanceof Output.Rows rows) {
      printRows(rows);
    } else if (output instanceof Output.Lines lines) {
      printLines(lines);
    } else if (output instanceof Output.Changes changes) {
      printChanges(changes.model());
    }
    out.flush();
  }

  private void printRows(Output.Rows rows) throws IOException {
    RowWriter writer =
        fileFormat().isPresent()
            ? fileFormat().get().writer(rows.schema(), out)
            : new TableWriter(rows.schema(), out);
    for (List<Object> row : rows.rows()) {
      writer.write(row);
    }
    writer.finish();
  }

  private void printLines(Output.Lines lines) throws IOException {
    if (formatName != null) {
      printRows(
          Output.Rows.of(List.of(lines.column() + ":s"), lines.lines().stream().map(List::of)));
      return;
    }
    for (String line : lines.lines()) {
      out.write(Screen.escaped(line) + "\n");
    }
  }

  private void printChanges(Model model) throws IOException {
    try (ChangeFeed feed = new ChangeFeed(model)) {
      Optional<Format> format = fileFormat();
      RowWriter writer = format.isPresent() ? format.get().writer(ChangeFeed.SCHEMA, out) : null;
      if (writer == null) {
        out.write(ChangeFeed.Change.HEADER + "\n");
      }
      out.flush();
      for (ChangeFeed.Change change = feed.take(); change != null; change = feed.take()) {
        if (writer == null) {
          out.write(change.asLine() + "\n");
        } else {
          writer.write(change.asRow());
        }
        out.flush();
      }
      if (writer != null) {
        writer.finish();
      }
    }
  }

  private Optional<Format> fileFormat() {
    return Optional.ofNullable(formatName)
        .filter(name -> !name.equalsIgnoreCase(TABLE))
        .map(Format::named);
  }
}
