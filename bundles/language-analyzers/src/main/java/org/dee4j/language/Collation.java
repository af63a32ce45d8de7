package org.dee4j.language;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import com.ibm.icu.text.Collator;
import com.ibm.icu.util.ULocale;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.Consumer;
import org.dee4j.analysis.Analyzer;
import org.dee4j.analysis.Query;

/**
 * The order of a locale's dictionaries, from ICU. Safe from any thread.
 *
 * <pre>{@code
 * Analyzer swedish = Collation.of(Locale.forLanguageTag("sv")).ordering(text);
 * }</pre>
 */
public final class Collation implements Comparator<String> {
  private final Collator collator;

  private Collation(Collator collator) {
    this.collator = collator;
  }

  /**
   * Takes options from the locale's Unicode extension: {@code de-u-co-phonebk}, {@code en-u-kn} for
   * numbers by value, {@code fr-u-ks-level1} to ignore accents and case. A language that ICU does
   * not know gets Unicode's default order.
   *
   * @throws IllegalArgumentException if an option has a value that it cannot take
   */
  public static Collation of(Locale locale) {
    try {
      Collator collator =
          Collator.getInstance(
              withTellingScript(ULocale.forLocale(requireNonNull(locale, "locale"))));
      collator.setDecomposition(Collator.CANONICAL_DECOMPOSITION);
      return new Collation(collator.freeze());
    } catch (IllegalArgumentException | UnsupportedOperationException e) {
      throw new IllegalArgumentException(
          "cannot collate by " + locale.toLanguageTag() + ": " + e.getMessage(), e);
    }
  }

  /**
   * Spells {@code zh-TW} as {@code zh-Hant-TW}. ICU finds such aliases by listing its own jar,
   * which it cannot do inside a bundle.
   */
  private static ULocale withTellingScript(ULocale locale) {
    String script = ULocale.addLikelySubtags(locale).getScript();
    String usual = ULocale.addLikelySubtags(new ULocale(locale.getLanguage())).getScript();
    return script.equals(usual)
        ? locale
        : new ULocale.Builder().setLocale(locale).setScript(script).build();
  }

  @Override
  public int compare(String left, String right) {
    return collator.compare(left, right);
  }

  /**
   * An analyzer with the same terms and queries, whose terms a {@code tree} index lists in this
   * order. An exact lookup then finds all terms that compare equal.
   */
  public Analyzer ordering(Analyzer analyzer) {
    return new Ordered(requireNonNull(analyzer, "analyzer"), collator);
  }

  private record Ordered(Analyzer analyzer, Collator collator) implements Analyzer {
    @Override
    public void tokenize(String text, Consumer<CharSequence> tokens) {
      analyzer.tokenize(text, tokens);
    }

    @Override
    public void analyze(String text, Consumer<CharSequence> terms) {
      analyzer.analyze(text, terms);
    }

    @Override
    public Query query(String text) {
      return analyzer.query(text);
    }

    /** A character for each byte of ICU's key, so that code points compare as the bytes do. */
    @Override
    public String collationKey(String term) {
      return new String(collator.getCollationKey(term).toByteArray(), ISO_8859_1);
    }
  }
}
