package org.dee4j.options.internal;

import java.nio.charset.Charset;
import java.util.Locale;
import org.dee4j.files.Format;
import org.dee4j.files.LoadOptions;

/** The options that say how to read a file. */
public final class LoadSyntax {
  private LoadSyntax() {}

  public static LoadOptions read(Options given) {
    LoadOptions load = LoadOptions.DEFAULTS;
    load = given.adjust(load, "format", (o, text) -> o.withFormat(Format.named(text)));
    load = given.adjust(load, "schema", (o, text) -> o.withSchema(Values.parseSchema(text)));
    load = given.adjust(load, "delimiter", (o, text) -> o.withDelimiter(character(text)));
    load = given.adjust(load, "decimal", (o, text) -> o.withDecimalMark(character(text)));
    load = given.adjust(load, "skip", (o, text) -> o.withSkippedLines(lines(text)));
    load = given.adjust(load, "encoding", (o, text) -> o.withEncoding(encoding(text)));
    load = given.adjustIf(load, "no-header", LoadOptions::withoutHeader);
    return given.adjustIf(load, "no-formula-guard", LoadOptions::withoutFormulaGuard);
  }

  private static char character(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "tab", "\\t" -> '\t';
      case "point" -> '.';
      case "comma" -> ',';
      default -> {
        if (text.length() != 1) {
          throw new IllegalArgumentException("write one character, or tab, point or comma");
        }
        yield text.charAt(0);
      }
    };
  }

  private static int lines(String count) {
    if (!count.matches("[0-9]{1,9}")) {
      throw new IllegalArgumentException("write a number of lines");
    }
    return Integer.parseInt(count);
  }

  private static Charset encoding(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "no encoding \""
              + name
              + "\"; common ones are UTF-8, UTF-16, windows-1252 and ISO-8859-1",
          e);
    }
  }
}
