package org.dee4j.files;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dee4j.model.Schema;
import org.dee4j.value.ValueType;
import org.jspecify.annotations.Nullable;

/** Values as the text of a cell, in CSV, in TSV and on a screen. */
final class Cells {
  private static final Pattern WHOLE = Pattern.compile("([-+]?[0-9]{1,40})(?:\\.0++)?");
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(?:[0-9]++\\.?[0-9]*+|\\.[0-9]++)(?:[eE][-+]?[0-9]++)?");
  private static final int DIGITS_WITHIN_LONG = 18;
  private static final int EXCERPT_LENGTH = 60;

  private Cells() {}

  /** See {@link Format#cell}. */
  static String format(ValueType type, Object value) {
    if (isMaybeBasic(type)) {
      return ((Optional<?>) value)
          .map(present -> format(type.children().get(0), present))
          .orElse("");
    }
    if (value instanceof Double number) {
      return decimal(number);
    }
    return type.isBasic() ? value.toString() : type.format(value);
  }

  /** Undoes {@link #format}. A null text is an empty cell without quotes. */
  static Object parse(ValueType type, @Nullable String text) {
    if (type.isText()) {
      return type.check(text == null ? "" : text);
    }
    if (type.kind() == ValueType.Kind.MAYBE
        && (text == null || (text.isBlank() && !isMaybeText(type)))) {
      return Optional.empty();
    }
    if (isMaybeBasic(type)) {
      return Optional.of(parse(type.children().get(0), text));
    }
    if (text == null || text.isBlank()) {
      throw new IllegalArgumentException(
          "the cell is empty, which type "
              + type
              + " cannot be; a column of type m"
              + type
              + " allows gaps");
    }
    return type.isBasic() ? scalar(type, text.strip()) : type.parse(text);
  }

  /** What a maybe type holds; any other type itself. */
  static ValueType withoutMaybe(ValueType type) {
    return type.kind() == ValueType.Kind.MAYBE ? type.children().get(0) : type;
  }

  static boolean isNumeric(ValueType type) {
    return type.isInteger() || type.kind() == ValueType.Kind.DOUBLE;
  }

  static boolean isBoolean(String text) {
    return text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false");
  }

  /** Whether an empty cell means nothing when it is bare, and empty text when it is quoted. */
  static boolean isMaybeText(ValueType type) {
    return type.kind() == ValueType.Kind.MAYBE && type.children().get(0).isText();
  }

  /** Whether a row of nothings has no cell that could be quoted to tell it from a blank line. */
  static boolean needsBlankRows(Schema schema) {
    return schema.types().stream().allMatch(Cells::isMaybeText);
  }

  private static boolean isMaybeBasic(ValueType type) {
    return type.kind() == ValueType.Kind.MAYBE && type.children().get(0).isBasic();
  }

  /** Not GVariant text, in which 010 is eight. */
  private static Object scalar(ValueType type, String text) {
    if (type.kind() == ValueType.Kind.BOOLEAN) {
      if (isBoolean(text)) {
        return Boolean.valueOf(text);
      }
      throw mismatch(text, "true or false");
    }
    if (!type.isInteger()) {
      return real(text);
    }
    Matcher whole = WHOLE.matcher(text);
    if (!whole.matches()) {
      throw mismatch(text, "a whole number");
    }
    String digits = whole.group(1);
    return digits.length() <= DIGITS_WITHIN_LONG
        ? type.check(Long.parseLong(digits))
        : type.check(new BigInteger(digits));
  }

  private static double real(String text) {
    if (DECIMAL.matcher(text).matches()) {
      double number = Double.parseDouble(text);
      if (Double.isInfinite(number)) {
        throw mismatch(text, "within the range of a double");
      }
      return number;
    }
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "nan" -> Double.NaN;
      case "inf", "infinity" -> Double.POSITIVE_INFINITY;
      case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
      default -> throw mismatch(text, "a number");
    };
  }

  private static String decimal(double number) {
    if (!Double.isFinite(number)) {
      return Double.isNaN(number) ? "nan" : number > 0 ? "inf" : "-inf";
    }
    String text = Double.toString(number);
    if (!text.contains("E") || Math.abs(number) < 1e-7 || Math.abs(number) >= 1e16) {
      return text;
    }
    String plain = new BigDecimal(text).stripTrailingZeros().toPlainString();
    return plain.contains(".") ? plain : plain + ".0";
  }

  /** The start of a text in quotes, for a message. */
  static String excerpt(String text) {
    return text.codePointCount(0, text.length()) <= EXCERPT_LENGTH
        ? '"' + text + '"'
        : '"' + text.substring(0, text.offsetByCodePoints(0, EXCERPT_LENGTH)) + "...\"";
  }

  private static IllegalArgumentException mismatch(String text, String wanted) {
    return new IllegalArgumentException(
        excerpt(text) + " is not " + wanted + "; mend it, or load the column as text (type s)");
  }
}
