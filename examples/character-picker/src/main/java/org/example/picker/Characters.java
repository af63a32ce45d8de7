package org.example.picker;

import java.awt.Font;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.dee4j.model.Model;
import org.dee4j.model.Schema;

/** The JDK's Unicode data, as rows. */
final class Characters {
  static final Schema SCHEMA = Schema.of("Glyph:s", "Name:s", "Code:s", "Block:s");
  static final int GLYPH = 0;
  static final int NAME = 1;
  static final int CODE = 2;
  static final int BLOCK = 3;

  private Characters() {}

  /** Adds each character that has a name of its own, and that the font can show. */
  static void fill(Model model, Font font) {
    model.appendAll(
        IntStream.rangeClosed(' ', Character.MAX_CODE_POINT)
            .filter(point -> Character.isDefined(point) && !Character.isISOControl(point))
            .filter(point -> hasOwnName(point) && font.canDisplay(point))
            .mapToObj(Characters::row)
            .toList());
  }

  /** The JDK calls the others by their block and number. */
  private static boolean hasOwnName(int point) {
    return !Character.getName(point)
        .endsWith(" " + Integer.toHexString(point).toUpperCase(Locale.ROOT));
  }

  private static List<String> row(int point) {
    return List.of(
        Character.toString(point),
        asSentence(Character.getName(point)),
        "U+%04X".formatted(point),
        asSentence(Character.UnicodeBlock.of(point).toString()));
  }

  private static String asSentence(String name) {
    return name.charAt(0) + name.substring(1).replace('_', ' ').toLowerCase(Locale.ROOT);
  }
}
