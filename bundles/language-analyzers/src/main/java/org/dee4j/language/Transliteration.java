package org.dee4j.language;

import com.ibm.icu.text.Transliterator;
import java.util.List;
import org.dee4j.analysis.TermFilter;

/**
 * An ICU transform, for a text or as a term filter. Safe from any thread.
 *
 * <pre>{@code
 * Analyzer kana = text.filteredBy(Transliteration.byId("Katakana-Hiragana"));
 * }</pre>
 */
public final class Transliteration implements TermFilter {
  private final Transliterator transform;

  private Transliteration(Transliterator transform) {
    this.transform = transform;
  }

  /** Any script to Latin, then Latin to ASCII. Keeps case, and whatever has no such spelling. */
  public static Transliteration toAscii() {
    return byId("Any-Latin; Latin-ASCII");
  }

  /**
   * One of ICU's transforms, or several joined by semicolons.
   *
   * @throws IllegalArgumentException if ICU has none of this id
   */
  public static Transliteration byId(String id) {
    String unknown =
        "ICU has no transform \"" + id + "\"; ids look like \"Greek-Latin\" or \"NFD; Lower\"";
    if (id.isBlank()) {
      throw new IllegalArgumentException(unknown);
    }
    try {
      return new Transliteration(Transliterator.getInstance(id));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(unknown, e);
    }
  }

  /**
   * A transform in ICU's rule language, such as {@code "ph > f; ck > k;"}.
   *
   * @throws IllegalArgumentException if the rules are malformed
   */
  public static Transliteration byRules(String rules) {
    try {
      return new Transliteration(
          Transliterator.createFromRules("Rules", rules, Transliterator.FORWARD));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("these are not ICU transform rules: " + e.getMessage(), e);
    }
  }

  public String transliterate(String text) {
    // ICU does not promise that one transform serves two threads at once.
    synchronized (transform) {
      return transform.transliterate(text);
    }
  }

  /** Transliterates each term, and drops those of which nothing is left. */
  @Override
  public List<String> apply(List<String> terms) {
    return terms.stream().map(this::transliterate).filter(term -> !term.isEmpty()).toList();
  }
}
