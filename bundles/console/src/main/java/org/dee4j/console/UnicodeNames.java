package org.dee4j.console;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.IntStream;

/** Writes the characters that the JDK knows by name as CSV: a real table that needs no download. */
final class UnicodeNames {
  private UnicodeNames() {}

  /** Replaces the file in one step, since another demo may be reading it. */
  static void write(Path file) throws IOException {
    Path draft = file.resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(draft)) {
        csv.writeRecord("code", "char", "name", "script", "stars");
        IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
            .filter(UnicodeNames::isVisible)
            .forEach(codePoint -> writeIfNamed(csv, codePoint));
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (UncheckedIOException e) {
      throw new IOException(
          "cannot write "
              + file
              + ": "
              + Messages.describe(Objects.requireNonNullElse(e.getCause(), e)),
          e);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static boolean isVisible(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.UNASSIGNED,
          Character.CONTROL,
          Character.FORMAT,
          Character.PRIVATE_USE,
          Character.SURROGATE ->
          false;
      default -> true;
    };
  }

  private static void writeIfNamed(CsvWriter csv, int codePoint) {
    String name = Character.getName(codePoint);
    String hex = Integer.toHexString(codePoint).toUpperCase(Locale.ROOT);
    // Ideographs and Hangul syllables have only their block and number for a name.
    if (name != null && !name.endsWith(" " + hex)) {
      csv.writeRecord(
          "U+" + "0".repeat(Math.max(0, 4 - hex.length())) + hex,
          Character.toString(codePoint),
          name,
          Character.UnicodeScript.of(codePoint).name().toLowerCase(Locale.ROOT),
          "0");
    }
  }
}
