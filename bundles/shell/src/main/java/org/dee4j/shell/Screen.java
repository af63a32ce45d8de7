package org.dee4j.shell;

import java.util.Locale;
import org.jline.utils.WCWidth;

/** How text looks on a terminal. */
final class Screen {
  private static final int ZERO_WIDTH_JOINER = 0x200D;

  /** The emoji among Unicode's older symbols, which terminals draw wide and JLine counts narrow. */
  private static final String WIDE_SYMBOLS =
      "⌚⌛⏩⏪⏫⏬⏰⏳◽◾☔☕♈♉♊♋♌♍♎♏♐♑♒♓♿⚓⚡⚪⚫⚽⚾⛄⛅⛎⛔⛪⛲⛳⛵⛺⛽✅✊✋✨❌❎❓❔❕❗➕➖➗➰➿⬛⬜⭐⭕";

  private Screen() {}

  /** The text with every character that could move the cursor or reorder the line spelled out. */
  static String escaped(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '\n' -> shown.append("\\n");
        case '\r' -> shown.append("\\r");
        case '\t' -> shown.append("\\t");
        default -> appendEscaped(shown, c);
      }
    }
    return shown.toString();
  }

  /** As {@link #escaped}, for text that is laid out with line feeds and tabs. */
  static String escapedLayout(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' || c == '\t') {
        shown.append(c);
      } else {
        appendEscaped(shown, c);
      }
    }
    return shown.toString();
  }

  /** The terminal columns that escaped text takes. */
  static int width(String text) {
    int width = 0;
    int previous = 0;
    for (int i = 0; i < text.length(); i += Character.charCount(previous)) {
      int c = text.codePointAt(i);
      // Joined emoji are drawn as one.
      width += previous == ZERO_WIDTH_JOINER && isPictograph(c) ? 0 : width(c);
      previous = c;
    }
    return width;
  }

  private static int width(int c) {
    boolean halfOfFlag = c >= 0x1F1E6 && c <= 0x1F1FF;
    if (c < 0x300 || halfOfFlag) {
      return 1;
    }
    // JLine's tables predate many marks.
    return switch (Character.getType(c)) {
      case Character.NON_SPACING_MARK, Character.ENCLOSING_MARK, Character.FORMAT -> 0;
      default -> WIDE_SYMBOLS.indexOf(c) >= 0 ? 2 : Math.max(0, WCWidth.wcwidth(c));
    };
  }

  private static boolean isPictograph(int c) {
    return Character.getType(c) == Character.OTHER_SYMBOL;
  }

  private static void appendEscaped(StringBuilder shown, char c) {
    boolean breaksOrReorders = (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    if (Character.isISOControl(c) || breaksOrReorders) {
      shown.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
    } else {
      shown.append(c);
    }
  }
}
