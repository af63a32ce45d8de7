package org.dee4j.language.analyzers;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Cuts a word around the characters that stand alone. A mark stays with its letter. */
final class Pieces {
  private Pieces() {}

  static List<String> of(String word, IntPredicate standsAlone) {
    List<String> pieces = new ArrayList<>();
    int start = 0;
    boolean afterLone = false;
    for (int at = 0; at < word.length(); at = word.offsetByCodePoints(at, 1)) {
      int c = word.codePointAt(at);
      if (!Words.isMark(c)) {
        boolean lone = standsAlone.test(c);
        if (at > start && (lone || afterLone)) {
          pieces.add(word.substring(start, at));
          start = at;
        }
        afterLone = lone;
      }
    }
    pieces.add(word.substring(start));
    return pieces;
  }
}
