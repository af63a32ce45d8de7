package org.dee4j.value;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import java.util.List;

/** The escapes of strings and byte strings in GVariant text. */
final class QuotedText {
  /** The letter of each escape from bell to carriage return, in the order of their codes. */
  private static final String CONTROL_LETTERS = "abtnvfr";

  private static final int BELL = 7;
  private static final HexFormat HEX = HexFormat.of();

  private QuotedText() {}

  /** Resolves the escapes between the quotes of a string. */
  static String read(String escaped) {
    int slash = escaped.indexOf('\\');
    if (slash < 0) {
      return escaped;
    }
    StringBuilder text = new StringBuilder();
    int at = 0;
    for (; slash >= 0; slash = escaped.indexOf('\\', at)) {
      text.append(escaped, at, slash);
      char letter = escaped.charAt(slash + 1);
      at = slash + 2;
      if (letter == 'u' || letter == 'U') {
        int digits = letter == 'u' ? 4 : 8;
        text.appendCodePoint(codePoint(escaped, at, digits));
        at += digits;
      } else if (letter != '\n') {
        text.append((char) unescaped(letter));
      }
    }
    return text.append(escaped, at, escaped.length()).toString();
  }

  /** Resolves the escapes between the quotes of a byte string, and adds the zero that ends it. */
  static byte[] readBytes(String escaped) {
    Scalars.checkUnicode(escaped);
    byte[] utf8 = escaped.getBytes(UTF_8);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int at = 0;
    while (at < utf8.length) {
      byte next = utf8[at++];
      if (next != '\\') {
        bytes.write(next);
      } else if (isOctal(utf8[at])) {
        int value = 0;
        for (int end = Math.min(at + 3, utf8.length); at < end && isOctal(utf8[at]); at++) {
          value = value * 8 + utf8[at] - '0';
        }
        bytes.write(value);
      } else if (utf8[at++] != '\n') {
        bytes.write(unescaped(utf8[at - 1]));
      }
    }
    bytes.write(0);
    return bytes.toByteArray();
  }

  /** Writes a string in these quotes, with an escape for whatever would not show as itself. */
  static void write(String text, char quote, StringBuilder out) {
    out.append(quote);
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      if (writeAscii(c, quote, out)) {
        continue;
      }
      if (isVisible(c)) {
        out.appendCodePoint(c);
      } else if (Character.isBmpCodePoint(c)) {
        out.append("\\u").append(HEX.toHexDigits((char) c));
      } else {
        out.append("\\U").append(HEX.toHexDigits(c));
      }
    }
    out.append(quote);
  }

  /** Writes a byte string, given its bytes without the zero that ends them. */
  static void writeBytes(List<Integer> bytes, StringBuilder out) {
    char quote = bytes.contains((int) '\'') ? '"' : '\'';
    out.append('b').append(quote);
    for (int value : bytes) {
      if (!writeAscii(value, quote, out)) {
        out.append('\\').append(value >> 6).append((value >> 3) & 7).append(value & 7);
      }
    }
    out.append(quote);
  }

  /** Writes a character if it is printable ASCII or has a letter for its escape. */
  private static boolean writeAscii(int c, char quote, StringBuilder out) {
    if (c >= BELL && c <= '\r') {
      out.append('\\').append(CONTROL_LETTERS.charAt(c - BELL));
      return true;
    }
    if (c < ' ' || c > '~') {
      return false;
    }
    if (c == quote || c == '\\') {
      out.append('\\');
    }
    out.append((char) c);
    return true;
  }

  private static boolean isVisible(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.UNASSIGNED,
          Character.PRIVATE_USE,
          Character.SURROGATE,
          Character.SPACE_SEPARATOR,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      default -> true;
    };
  }

  /** What a backslash and this stand for: a control character, or else the character itself. */
  private static int unescaped(int letter) {
    int control = CONTROL_LETTERS.indexOf(letter);
    return control < 0 ? letter : BELL + control;
  }

  private static int codePoint(String escaped, int start, int digits) {
    String hex = escaped.substring(start, Math.min(start + digits, escaped.length()));
    String escape = escaped.substring(start - 2, start);
    if (hex.length() < digits || !hex.chars().allMatch(HexFormat::isHexDigit)) {
      throw new IllegalArgumentException(
          "the escape " + escape + " takes " + digits + " hexadecimal digits");
    }
    int c = HexFormat.fromHexDigits(hex);
    if (c == 0 || !Character.isValidCodePoint(c) || Character.getType(c) == Character.SURROGATE) {
      throw new IllegalArgumentException(
          "the escape " + escape + hex + " is no character that a string may hold");
    }
    return c;
  }

  private static boolean isOctal(byte digit) {
    return digit >= '0' && digit <= '7';
  }
}
