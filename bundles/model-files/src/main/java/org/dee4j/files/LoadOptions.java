package org.dee4j.files;

import static java.util.Objects.requireNonNull;

import java.lang.System.Logger.Level;
import java.nio.charset.Charset;
import java.util.function.Consumer;
import org.dee4j.model.Schema;
import org.jspecify.annotations.Nullable;

/** How to read a file. Immutable: each method returns new options. */
public final class LoadOptions {
  /** The format that the ending names, a header, and all else as the file shows it. */
  public static final LoadOptions DEFAULTS = new LoadOptions(new Settings());

  final @Nullable Format format;
  final @Nullable Schema schema;
  final boolean header;
  final @Nullable Character delimiter;
  final @Nullable DecimalMark decimalMark;
  final @Nullable Integer skippedLines;
  final @Nullable Charset encoding;
  final boolean formulaGuard;
  final LoadListener listener;

  private LoadOptions(Settings settings) {
    format = settings.format;
    schema = settings.schema;
    header = settings.header;
    delimiter = settings.delimiter;
    decimalMark = settings.decimalMark;
    skippedLines = settings.skippedLines;
    encoding = settings.encoding;
    formulaGuard = settings.formulaGuard;
    listener = settings.listener;
  }

  /** Reads this format, whatever the file's ending. */
  public LoadOptions withFormat(Format format) {
    return with(settings -> settings.format = format);
  }

  /** Gives columns their types. Those that the file names and the schema does not are inferred. */
  public LoadOptions withSchema(Schema schema) {
    return with(settings -> settings.schema = schema);
  }

  /** Takes the first line of CSV or TSV for a row, and matches columns by position. */
  public LoadOptions withoutHeader() {
    return with(settings -> settings.header = false);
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
    return with(settings -> settings.delimiter = delimiter);
  }

  /**
   * Says what starts a fraction in CSV or TSV. The other of the two marks then groups thousands.
   *
   * @throws IllegalArgumentException unless it is a point or a comma
   */
  public LoadOptions withDecimalMark(char mark) {
    if (mark != '.' && mark != ',') {
      throw new IllegalArgumentException("the decimal mark is a point or a comma, not " + mark);
    }
    return with(
        settings -> settings.decimalMark = mark == '.' ? DecimalMark.POINT : DecimalMark.COMMA);
  }

  /**
   * Leaves out this many lines at the top, rather than look for a title there.
   *
   * @throws IllegalArgumentException if the count is negative
   */
  public LoadOptions withSkippedLines(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("cannot skip " + count + " lines");
    }
    return with(settings -> settings.skippedLines = count);
  }

  /** Reads this encoding and guesses none, unless the file starts with a byte-order mark. */
  public LoadOptions withEncoding(Charset encoding) {
    return with(settings -> settings.encoding = encoding);
  }

  /** Keeps the apostrophe of a cell such as {@code '=1+1}; see {@link SaveOptions}. */
  public LoadOptions withoutFormulaGuard() {
    return with(settings -> settings.formulaGuard = false);
  }

  /** Tells this listener of guesses and progress. Without one, guesses go to the system's log. */
  public LoadOptions withListener(LoadListener listener) {
    return with(settings -> settings.listener = requireNonNull(listener, "listener"));
  }

  private LoadOptions with(Consumer<Settings> change) {
    Settings settings = new Settings();
    settings.format = format;
    settings.schema = schema;
    settings.header = header;
    settings.delimiter = delimiter;
    settings.decimalMark = decimalMark;
    settings.skippedLines = skippedLines;
    settings.encoding = encoding;
    settings.formulaGuard = formulaGuard;
    settings.listener = listener;
    change.accept(settings);
    return new LoadOptions(settings);
  }

  /** The options while one of them changes. */
  private static final class Settings {
    @Nullable Format format;
    @Nullable Schema schema;
    boolean header = true;
    @Nullable Character delimiter;
    @Nullable DecimalMark decimalMark;
    @Nullable Integer skippedLines;
    @Nullable Charset encoding;
    boolean formulaGuard = true;
    LoadListener listener =
        message -> System.getLogger(ModelFiles.class.getName()).log(Level.WARNING, message);
  }
}
