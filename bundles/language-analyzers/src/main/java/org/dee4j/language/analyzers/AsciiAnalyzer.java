package org.dee4j.language.analyzers;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.lang.UScript;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dee4j.analysis.Analyzer;
import org.dee4j.analysis.Query;
import org.dee4j.analysis.Query.Alternative;
import org.dee4j.language.Transliteration;

/**
 * Words of any script in ASCII letters. A Han character is a term by itself, and a word that has
 * several is a term as well, so both {@code jing} and {@code beijing} find 北京.
 */
final class AsciiAnalyzer implements Analyzer {
  /** ICU takes quadratic time over a long word, so it gets one in stretches. */
  private static final int STRETCH = 256;

  /** No rule of ICU's looks further back from the end of a word. */
  private static final int CONTEXT = 4;

  /** Unicode blocks of alphabets are at most this long. */
  private static final int BLOCK_REACH = 0x100;

  private final Transliteration toAscii = Transliteration.toAscii();

  @Override
  public void tokenize(String text, Consumer<CharSequence> tokens) {
    Consumer<String> unlessEmpty =
        term -> {
          if (!term.isEmpty()) {
            tokens.accept(term);
          }
        };
    for (String part : Words.parts(text)) {
      List<String> pieces = pieces(part);
      pieces.forEach(piece -> unlessEmpty.accept(romanized(piece)));
      if (pieces.size() > 1) {
        unlessEmpty.accept(romanized(part));
      }
    }
  }

  @Override
  public Query query(String text) {
    List<List<Alternative>> groups = new ArrayList<>();
    for (String part : Words.parts(text)) {
      for (String piece : pieces(part)) {
        String typed = romanized(piece);
        if (!typed.isEmpty()) {
          groups.add(starts(piece, typed).stream().map(Alternative::prefix).toList());
        }
      }
    }
    return new Query(groups);
  }

  /**
   * The next letter can change how the last ones are read: き is {@code ki}, but きょ is {@code kyo}.
   * So each letter that could come next is tried, up to the first place where its reading differs.
   */
  private Set<String> starts(String piece, String typed) {
    Set<String> starts = new LinkedHashSet<>(List.of(typed));
    int length = piece.codePointCount(0, piece.length());
    int cut = piece.offsetByCodePoints(0, Math.max(0, length - CONTEXT));
    String tail = piece.substring(cut);
    List<String> nextTails = afterOneMoreKey(tail);
    String tailRead = nextTails.isEmpty() ? "" : romanized(tail);
    for (String nextTail : nextTails) {
      if (!romanized(nextTail).startsWith(tailRead)) {
        String read = romanized(piece.substring(0, cut) + nextTail);
        int differs = Arrays.mismatch(read.toCharArray(), typed.toCharArray());
        if (differs >= 0 && differs < typed.length() && !read.isEmpty()) {
          starts.add(read.substring(0, Math.min(differs + 1, read.length())));
        }
      }
    }
    return starts;
  }

  /** What a word's end can become, as far as that might change its reading. */
  private static List<String> afterOneMoreKey(String tail) {
    int last = tail.codePointBefore(tail.length());
    return switch (UScript.getScript(last)) {
      case UScript.LATIN, UScript.COMMON, UScript.INHERITED, UScript.HAN, UScript.HANGUL ->
          List.of();
      case UScript.CYRILLIC -> List.copyOf(Keystrokes.completions(tail));
      default ->
          Stream.concat(
                  Keystrokes.completions(tail).stream(),
                  IntStream.range(last - BLOCK_REACH, last + BLOCK_REACH)
                      .filter(c -> block(c) == block(last) && isSmallLetterOrMark(c))
                      .mapToObj(c -> tail + Character.toString(c)))
              .toList();
    };
  }

  private static boolean isSmallLetterOrMark(int c) {
    return Words.isMark(c) || (UCharacter.isLetter(c) && !UCharacter.isUpperCase(c));
  }

  private static int block(int c) {
    return UCharacter.getIntPropertyValue(c, UProperty.BLOCK);
  }

  private static List<String> pieces(String part) {
    return Pieces.of(part, c -> UScript.getScript(c) == UScript.HAN);
  }

  /** In letters and digits alone: ICU puts spaces, hyphens and apostrophes between syllables. */
  private String romanized(String word) {
    if (Spelling.isAscii(word)) {
      return Spelling.plain(word);
    }
    // A Greek breathing would put an h before letters that were typed earlier.
    String folded =
        UScript.getScript(word.codePointAt(0)) == UScript.GREEK
            ? Spelling.plain(word)
            : Spelling.caseFolded(word);
    StringBuilder latin = new StringBuilder();
    for (int at = 0; at < folded.length(); at += STRETCH) {
      latin.append(
          toAscii.transliterate(folded.substring(at, Math.min(folded.length(), at + STRETCH))));
    }
    return Spelling.plain(String.join("", Words.parts(latin.toString())));
  }
}
