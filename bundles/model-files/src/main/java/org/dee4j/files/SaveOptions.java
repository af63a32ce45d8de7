package org.dee4j.files;

import org.jspecify.annotations.Nullable;

/**
 * How to write a file. Immutable: each method returns new options.
 *
 * <p>In CSV and TSV, text that a spreadsheet would run as a formula is written behind an
 * apostrophe, which loading takes away again.
 */
public final class SaveOptions {
  /** The format that the ending names, with formulas guarded. */
  public static final SaveOptions DEFAULTS = new SaveOptions(null, true);

  final @Nullable Format format;
  final boolean formulaGuard;

  private SaveOptions(@Nullable Format format, boolean formulaGuard) {
    this.format = format;
    this.formulaGuard = formulaGuard;
  }

  /** Writes this format, whatever the file's ending. */
  public SaveOptions withFormat(Format format) {
    return new SaveOptions(format, formulaGuard);
  }

  /** Writes every text as it is. */
  public SaveOptions withoutFormulaGuard() {
    return new SaveOptions(format, false);
  }
}
