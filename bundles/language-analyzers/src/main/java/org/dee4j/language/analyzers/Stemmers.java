package org.dee4j.language.analyzers;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.LowerCaseFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.ar.ArabicNormalizationFilter;
import org.apache.lucene.analysis.ar.ArabicStemFilter;
import org.apache.lucene.analysis.bg.BulgarianStemFilter;
import org.apache.lucene.analysis.bn.BengaliNormalizationFilter;
import org.apache.lucene.analysis.bn.BengaliStemFilter;
import org.apache.lucene.analysis.br.BrazilianStemFilter;
import org.apache.lucene.analysis.ckb.SoraniNormalizationFilter;
import org.apache.lucene.analysis.ckb.SoraniStemFilter;
import org.apache.lucene.analysis.cz.CzechStemFilter;
import org.apache.lucene.analysis.el.GreekLowerCaseFilter;
import org.apache.lucene.analysis.el.GreekStemFilter;
import org.apache.lucene.analysis.fa.PersianNormalizationFilter;
import org.apache.lucene.analysis.fa.PersianStemFilter;
import org.apache.lucene.analysis.ga.IrishLowerCaseFilter;
import org.apache.lucene.analysis.gl.GalicianStemFilter;
import org.apache.lucene.analysis.hi.HindiNormalizationFilter;
import org.apache.lucene.analysis.hi.HindiStemFilter;
import org.apache.lucene.analysis.id.IndonesianStemFilter;
import org.apache.lucene.analysis.in.IndicNormalizationFilter;
import org.apache.lucene.analysis.lv.LatvianStemFilter;
import org.apache.lucene.analysis.snowball.SnowballFilter;
import org.apache.lucene.analysis.stempel.StempelFilter;
import org.apache.lucene.analysis.stempel.StempelStemmer;
import org.apache.lucene.analysis.te.TeluguNormalizationFilter;
import org.apache.lucene.analysis.te.TeluguStemFilter;
import org.apache.lucene.analysis.tr.TurkishLowerCaseFilter;
import org.egothor.stemmer.Trie;

/** Which of Lucene's filters stem each language. */
final class Stemmers {
  private static final String POLISH_TABLE = "/org/apache/lucene/analysis/pl/stemmer_20000.tbl";

  private Stemmers() {}

  /** From a word in NFKC, with its case and accents, to its stem. Safe from any thread. */
  static UnaryOperator<String> of(Language language) {
    return language == Language.POLISH
        ? polish()
        : new FilterPool(word -> stemmed(language, lowered(language, word)));
  }

  private static TokenStream lowered(Language language, TokenStream word) {
    return switch (language) {
      case GREEK -> new GreekLowerCaseFilter(word);
      case IRISH -> new IrishLowerCaseFilter(word);
      case TURKISH -> new TurkishLowerCaseFilter(word);
      default -> new LowerCaseFilter(word);
    };
  }

  private static TokenStream stemmed(Language language, TokenStream word) {
    return switch (language) {
      case ARABIC -> new ArabicStemFilter(new ArabicNormalizationFilter(word));
      case BENGALI ->
          new BengaliStemFilter(new BengaliNormalizationFilter(new IndicNormalizationFilter(word)));
      case BRAZILIAN -> new BrazilianStemFilter(word);
      case BULGARIAN -> new BulgarianStemFilter(word);
      case CZECH -> new CzechStemFilter(word);
      case GALICIAN -> new GalicianStemFilter(word);
      // The variant that reads ae, oe and ue as umlauts.
      case GERMAN -> new SnowballFilter(word, "German2");
      case GREEK -> new GreekStemFilter(word);
      case HINDI ->
          new HindiStemFilter(new HindiNormalizationFilter(new IndicNormalizationFilter(word)));
      case INDONESIAN -> new IndonesianStemFilter(word);
      case LATVIAN -> new LatvianStemFilter(word);
      case PERSIAN ->
          new PersianStemFilter(
              new PersianNormalizationFilter(new ArabicNormalizationFilter(word)));
      case SORANI -> new SoraniStemFilter(new SoraniNormalizationFilter(word));
      case TELUGU ->
          new TeluguStemFilter(new TeluguNormalizationFilter(new IndicNormalizationFilter(word)));
      default ->
          new SnowballFilter(
              word, language.name().charAt(0) + language.analyzerName().substring(1));
    };
  }

  /**
   * Stempel guesses from a table, and can turn a foreign word into a letter or two that unrelated
   * words would share. So a stem counts only if it begins as its word does.
   */
  private static UnaryOperator<String> polish() {
    Trie table = polishTable();
    FilterPool stemmer =
        new FilterPool(
            word -> new StempelFilter(new LowerCaseFilter(word), new StempelStemmer(table)));
    return word -> {
      String stem = stemmer.apply(word);
      return stem.regionMatches(true, 0, word, 0, 2) ? stem : word;
    };
  }

  private static Trie polishTable() {
    try (InputStream table = StempelStemmer.class.getResourceAsStream(POLISH_TABLE)) {
      return StempelStemmer.load(requireNonNull(table, POLISH_TABLE));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read Lucene's table of Polish stems", e);
    }
  }
}
