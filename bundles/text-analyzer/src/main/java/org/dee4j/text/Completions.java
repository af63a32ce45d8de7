package org.dee4j.text;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dee4j.analysis.Query.Alternative;

/**
 * What a term may begin with, given the start of it that was typed. Terms are composed, so a later
 * keystroke can change the last character instead of adding one: 하 becomes 한, and か becomes が.
 *
 * <p>A bare Latin, Greek or Cyrillic letter stands only for itself. Otherwise {@code text} could
 * not tell {@code cafe} from {@code café}, which is all that sets it apart from {@code folded}.
 */
final class Completions {
  /** How many marks may lie between a character and a later mark that composes with it. */
  private static final int MAX_MARKS_BETWEEN = 8;

  private Completions() {}

  /** The start itself comes first. */
  static List<Alternative> of(String start) {
    if (isBareLetter(start.codePointBefore(start.length()))) {
      return List.of(Alternative.prefix(start));
    }
    Set<String> starts = new LinkedHashSet<>(List.of(start));
    int at = start.length();
    for (int passed = 0; passed <= MAX_MARKS_BETWEEN && at > 0; passed++) {
      at = start.offsetByCodePoints(at, -1);
      addComposed(start.substring(0, at), start.substring(at), starts);
      if (!Unicode.isMark(start.codePointAt(at))) {
        break;
      }
    }
    return starts.stream().map(Alternative::prefix).toList();
  }

  private static boolean isBareLetter(int c) {
    String letter = Character.toString(c);
    return c < 0x80 || (Unicode.takesAccents(c) && Unicode.nfd(letter).equals(letter));
  }

  /** Adds each way in which the first character of the tail can take on more parts. */
  private static void addComposed(String head, String tail, Set<String> starts) {
    String parts = Unicode.nfd(tail);
    String marks = tail.substring(tail.offsetByCodePoints(0, 1));
    for (int composite : Composites.beginningWith(parts.codePointAt(0))) {
      String completed = Character.toString(composite) + marks;
      if (Unicode.nfd(completed).startsWith(parts)) {
        starts.add(head + Unicode.nfc(completed));
      }
    }
  }

  /** Every character that NFC builds from parts. Found at the first query that needs them. */
  private static final class Composites {
    /** Only ideographs, tags and private characters lie beyond. */
    private static final int END = 0x20000;

    private static final Map<Integer, StringBuilder> BY_FIRST_PART = new HashMap<>();

    static {
      for (int c = 0; c < END; c++) {
        if ((Character.isLetter(c) && !Character.isIdeographic(c)) || Unicode.isMark(c)) {
          String whole = Character.toString(c);
          String parts = Unicode.nfd(whole);
          if (!parts.equals(whole) && Unicode.nfc(parts).equals(whole)) {
            BY_FIRST_PART
                .computeIfAbsent(parts.codePointAt(0), first -> new StringBuilder())
                .append(whole);
          }
        }
      }
    }

    static int[] beginningWith(int part) {
      StringBuilder composites = BY_FIRST_PART.get(part);
      return composites == null ? new int[0] : composites.codePoints().toArray();
    }
  }
}
