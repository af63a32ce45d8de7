package org.dee4j.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import org.dee4j.model.Schema;
import org.jspecify.annotations.Nullable;

/** How to read a file. Immutable: each method returns new options. */
public final class LoadOptions {
  /** The format that the ending names, UTF-8, a header, and inferred columns. */
  public static final LoadOptions DEFAULTS = new LoadOptions(null, null, true, null, UTF_8, true);

  final @Nullable Format format;
  final @Nullable Schema schema;
  final boolean header;
  final @Nullable Character delimiter;
  final Charset encoding;
  final boolean formulaGuard;

  private LoadOptions(
      @Nullable Format format,
      @Nullable Schema schema,
      boolean header,
      @Nullable Character delimiter,
      Charset encoding,
      boolean formulaGuard) {
    this.format = format;
    this.schema = schema;
    this.header = header;
    this.delimiter = delimiter;
    this.encoding = encoding;
    this.formulaGuard = formulaGuard;
  }

  /** Reads this format, whatever the file's ending. */
  public LoadOptions withFormat(Format format) {
    return new LoadOptions(format, schema, header, delimiter, encoding, formulaGuard);
  }

  /** Gives columns their types. Those of a header that the schema leaves out are inferred. */
  public LoadOptions withSchema(Schema schema) {
    return new LoadOptions(format, schema, header, delimiter, encoding, formulaGuard);
  }

  /** Takes the first line of CSV or TSV for a row, and matches columns by position. */
  public LoadOptions withoutHeader() {
    return new LoadOptions(format, schema, false, delimiter, encoding, formulaGuard);
  }

  /**
   * Splits lines at this character. The file is then CSV, unless a format is given.
   *
   * @throws IllegalArgumentException for a double quote or a line end
   */
  public LoadOptions withDelimiter(char delimiter) {
    if (delimiter == '"' || delimiter == '\n' || delimiter == '\r') {
      throw new IllegalArgumentException("a double quote or a line end cannot be the delimiter");
    }
    return new LoadOptions(format, schema, header, delimiter, encoding, formulaGuard);
  }

  /** Reads this encoding, unless the file starts with a byte-order mark. */
  public LoadOptions withEncoding(Charset encoding) {
    return new LoadOptions(format, schema, header, delimiter, encoding, formulaGuard);
  }

  /** Keeps the apostrophe of a cell such as {@code '=1+1}; see {@link SaveOptions}. */
  public LoadOptions withoutFormulaGuard() {
    return new LoadOptions(format, schema, header, delimiter, encoding, false);
  }
}
