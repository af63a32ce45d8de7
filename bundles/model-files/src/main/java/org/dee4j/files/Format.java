package org.dee4j.files;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dee4j.model.Schema;
import org.dee4j.value.ValueType;

/** A form that rows take as text. Each can be written and loaded. */
public enum Format {
  /** Comma-separated values under a header, quoted as in RFC 4180. */
  CSV,
  /** As {@link #CSV}, with tabs. */
  TSV,
  /** A JSON object a line, keyed by column name. */
  JSONL,
  /** One JSON array of objects. */
  JSON,
  /** A tuple a line, in GLib's text form. It loses no value and no type. */
  GVARIANT;

  /**
   * The format of this name, in any letter case.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static Format named(String name) {
    return find(name)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "no format \"" + name + "\"; the formats are " + names()));
  }

  /**
   * The format that a file's ending stands for, in any letter case.
   *
   * @throws IllegalArgumentException if it stands for none
   */
  public static Format of(Path file) {
    String name = String.valueOf(file.getFileName()).strip().toLowerCase(Locale.ROOT);
    String ending = name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    return switch (ending) {
      case "tab" -> TSV;
      case "ndjson" -> JSONL;
      default ->
          find(ending)
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          file + ": its ending names no format; give --format, one of " + names()));
    };
  }

  /**
   * A stored value as CSV and TSV hold it, before quoting, which suits a screen too: text as it is,
   * numbers in decimal, nothing as an empty cell, and containers as GVariant text.
   */
  public static String cell(ValueType type, Object value) {
    return Cells.format(type, value);
  }

  /** Starts to write rows of this schema, with every text as it is and variants as plain values. */
  public RowWriter writer(Schema schema, Writer out) throws IOException {
    return writer(schema, out, false, false);
  }

  /** If exact, JSON also says what loading could not tell from the plain values. */
  RowWriter writer(Schema schema, Writer out, boolean guardFormulas, boolean exact)
      throws IOException {
    return switch (this) {
      case CSV, TSV -> new DelimitedWriter(schema, out, delimiter(), guardFormulas);
      case JSONL, JSON -> new JsonWriter(schema, out, this == JSON, exact);
      case GVARIANT -> new TupleWriter(schema, out);
    };
  }

  char delimiter() {
    return this == TSV ? '\t' : ',';
  }

  /** The name, in lower case. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static Optional<Format> find(String name) {
    return Stream.of(values()).filter(format -> format.name().equalsIgnoreCase(name)).findFirst();
  }

  private static String names() {
    return Stream.of(values()).map(Format::toString).collect(Collectors.joining(", "));
  }
}
