package org.dee4j.language.analyzers;

import com.ibm.icu.lang.UScript;
import com.ibm.icu.text.Normalizer2;
import com.ibm.icu.text.UnicodeSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.dee4j.analysis.Query.Alternative;

/** Finds what further keys can make of a word's last character: 하 becomes 한, and か becomes が. */
final class Keystrokes {
  private static final Normalizer2 NFC = Normalizer2.getNFCInstance();

  /** A character, and the marks after it that a later mark can reach across. */
  private static final int REACH = 8;

  private Keystrokes() {}

  /** The prefixes that find the terms which begin as typed. What was typed comes first. */
  static List<Alternative> prefixes(String typed) {
    return completions(typed).stream().map(Alternative::prefix).toList();
  }

  /** What was typed, and each way in which its end can be composed further. */
  static Set<String> completions(String typed) {
    Set<String> found = new LinkedHashSet<>(List.of(typed));
    int last = typed.codePointBefore(typed.length());
    if (last >= 0x80 && UScript.getScript(last) != UScript.HAN) {
      int tail = Math.max(0, typed.length() - REACH);
      addComposed(typed.substring(0, tail), typed.substring(tail), found);
    }
    return found;
  }

  private static void addComposed(String head, String tail, Set<String> found) {
    if (NFC.hasBoundaryAfter(tail.codePointBefore(tail.length()))) {
      return;
    }
    for (String key : Composing.KEYS) {
      String composed = NFC.normalize(tail + key);
      if (composed.length() <= tail.length() && found.add(head + composed)) {
        addComposed(head, composed, found);
      }
    }
  }

  /**
   * The characters that can merge with an earlier one. Found at the first query that needs them.
   */
  private static final class Composing {
    static final List<String> KEYS =
        List.of(UnicodeSet.toArray(new UnicodeSet("[:NFC_Quick_Check=Maybe:]")));
  }
}
