package org.dee4j.configuration;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a {@code .cfg} file. {@link java.util.Properties} would drop the backslash of {@code \d},
 * and let a repeated key win in silence. No error quotes a line, since it may hold a secret.
 */
final class CfgSyntax {
  /** What writers of properties files escape, such as Karaf's {@code config:update}. */
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\(?:u(\\p{XDigit}{4})|([\\\\\"=:#! ]))");

  private static final Pattern SPEAKABLE_KEY = Pattern.compile("[A-Za-z][a-z._-]{0,23}[0-9]?");

  private CfgSyntax() {}

  static Map<String, String> parse(byte[] content) {
    List<String> lines = decode(content).lines().toList();
    Map<String, String> values = new LinkedHashMap<>();
    int next = 0;
    while (next < lines.size()) {
      String place = "line " + (next + 1);
      String line = lines.get(next++).stripLeading();
      if (line.isEmpty() || line.startsWith("#") || line.startsWith("!")) {
        continue;
      }
      while (endsInEscape(line)) {
        if (next == lines.size()) {
          throw new IllegalArgumentException(place + " ends in a backslash, but no line follows");
        }
        line = line.substring(0, line.length() - 1) + lines.get(next++).stripLeading();
      }
      int equals = line.indexOf('=');
      if (equals <= 0) {
        throw new IllegalArgumentException(place + " is not of the form key = value");
      }
      String key = unescape(line.substring(0, equals).strip());
      if (values.put(key, unescape(trim(line.substring(equals + 1)))) != null) {
        throw new IllegalArgumentException(
            place + " repeats " + mention(key) + "; give each once, and number more, as where.2");
      }
    }
    return values;
  }

  /** Names a key, unless it looks more like a stray piece of a secret. */
  static String mention(String key) {
    return SPEAKABLE_KEY.matcher(key).matches() ? "the key \"" + key + "\"" : "a key";
  }

  private static String decode(byte[] content) {
    try {
      String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(content)).toString();
      if (text.indexOf('\0') >= 0) {
        throw new CharacterCodingException();
      }
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (CharacterCodingException e) {
      throw new IllegalArgumentException("it is not UTF-8 text; save it as UTF-8", e);
    }
  }

  /** Strips the blanks around a value, but for an escaped one at its end. */
  private static String trim(String value) {
    String stripped = value.strip();
    return endsInEscape(stripped) ? stripped + " " : stripped;
  }

  private static boolean endsInEscape(String text) {
    int start = text.length();
    while (start > 0 && text.charAt(start - 1) == '\\') {
      start--;
    }
    return (text.length() - start) % 2 == 1;
  }

  private static String unescape(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    escape.group(1) == null
                        ? escape.group(2)
                        : Character.toString(Integer.parseInt(escape.group(1), 16))));
  }
}
