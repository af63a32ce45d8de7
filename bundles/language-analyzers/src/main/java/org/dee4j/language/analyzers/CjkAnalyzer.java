package org.dee4j.language.analyzers;

import com.ibm.icu.lang.UScript;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dee4j.analysis.Analyzer;
import org.dee4j.analysis.Query;

/**
 * For scripts that do not put spaces between words: indexes each character and each pair of
 * neighbours, so a word is found wherever it starts, with no dictionary. Other scripts give words.
 */
final class CjkAnalyzer implements Analyzer {
  /** Letters of Japanese that Unicode assigns to no one script. */
  private static final String SHARED_LETTERS = "ー〆〱〲〳〴〵〼";

  @Override
  public void tokenize(String text, Consumer<CharSequence> tokens) {
    for (List<String> run : runs(text)) {
      for (int i = 0; i < run.size(); i++) {
        tokens.accept(run.get(i));
        if (i + 1 < run.size()) {
          tokens.accept(run.get(i) + run.get(i + 1));
        }
      }
    }
  }

  @Override
  public Query query(String text) {
    return new Query(
        runs(text).stream().flatMap(CjkAnalyzer::sought).map(Keystrokes::prefixes).toList());
  }

  private static Stream<String> sought(List<String> run) {
    return run.size() == 1
        ? run.stream()
        : IntStream.range(1, run.size()).mapToObj(i -> run.get(i - 1) + run.get(i));
  }

  /** Each run of unspaced script as its characters, and each other word as a run of one. */
  private static List<List<String>> runs(String text) {
    List<List<String>> runs = new ArrayList<>();
    for (String part : Words.parts(text)) {
      boolean inRun = false;
      for (String piece : Pieces.of(part, CjkAnalyzer::isUnspaced)) {
        boolean unspaced = isUnspaced(piece.codePointAt(0));
        if (!inRun || !unspaced) {
          runs.add(new ArrayList<>());
        }
        runs.get(runs.size() - 1).add(Spelling.plain(piece));
        inRun = unspaced;
      }
    }
    return runs;
  }

  private static boolean isUnspaced(int c) {
    return switch (UScript.getScript(c)) {
      case UScript.HAN, UScript.HIRAGANA, UScript.KATAKANA, UScript.BOPOMOFO, UScript.HANGUL ->
          true;
      case UScript.THAI, UScript.LAO, UScript.KHMER, UScript.MYANMAR -> !Character.isDigit(c);
      default -> SHARED_LETTERS.indexOf(c) >= 0;
    };
  }
}
