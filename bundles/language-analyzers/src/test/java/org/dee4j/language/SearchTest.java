package org.dee4j.language;

import static org.assertj.core.api.Assertions.assertThat;

import org.dee4j.Dee4j;
import org.dee4j.index.Index;
import org.dee4j.model.Model;
import org.dee4j.model.Schema;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The analyzers in real indexes, on a plain class path. */
class SearchTest {
  private static final Dee4j DEE = Dee4j.open();

  @AfterAll
  static void close() {
    DEE.close();
  }

  @Test
  void areAllFoundWithoutOsgi() {
    assertThat(DEE.catalog().analyzers())
        .extracting("name")
        .hasSize(40)
        .containsExactlyElementsOf(Typing.ANALYZERS.keySet());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          english | running shoes        | runni        | tree
          english | running shoes        | shoe runs    | tree hash
          english | running shoes        | runner       |
          english | The Who              | the who      | tree hash
          english | theatre              | the          | tree
          english | John lives here      | John’s       | tree hash
          english | O'Brien              | obrien       | tree hash
          english | O'Brien              | brien        | tree hash
          english | hy\u00adphen         | hyphen       | tree hash
          english | Java™                | java         | tree hash
          french  | un avion             | l'avion      | tree hash
          french  | L’avion              | avions       | tree hash
          french  | l'avion              | l'           | tree hash
          french  | un avion             | l'av         | tree
          french  | Œuvre d'été          | oeuvre ete   | tree hash
          italian | dell'arte            | l'arte       | tree hash
          catalan | col·legi             | collegi      | tree hash
          irish   | ár nAthair           | athair       | tree hash
          german  | Müller               | muller       | tree hash
          german  | Müller               | mueller      | tree hash
          german  | Müller               | mue          | tree
          german  | Mueller              | Müller       | tree hash
          german  | Mueller              | mü           | tree
          german  | Straße               | STRASSE      | tree hash
          danish  | Aarhus               | Århus        | tree hash
          turkish | İSTANBUL             | istanbul     | tree hash
          turkish | ıspanak              | ISP          | tree
          turkish | İstanbul             | İstanbul'da  | tree hash
          turkish | Ankara'nın           | ankara       | tree hash
          greek   | οδόστρωμα            | ΟΔΟΣ         | tree
          greek   | ΟΔΟΣ                 | οδος         | tree hash
          russian | ёлка                 | елки         | tree hash
          serbian | Београд              | beog         | tree
          arabic  | الْكِتَاب               | كتا          | tree
          persian | کتاب ۱۲              | كت 12        | tree
          persian | می\u200cخواهم        | میخواهم      | tree hash
          cjk     | 東京都の地図         | 地図         | tree hash
          cjk     | 東京都の地図         | 図           | tree hash
          cjk     | 東京都の地図         | 京都の       | tree hash
          cjk     | 東京都の地図         | 都京         |
          cjk     | 東、京               | 東京         |
          cjk     | 新型iPhone手机       | iph 机       | tree
          cjk     | 新型ｉＰｈｏｎｅ手机 | iphone手     | tree hash
          cjk     | ガッコウ             | ｶﾞｯｺ          | tree hash
          cjk     | ｶﾞｯｺｳ                 | カ           | tree
          cjk     | カサ                 | ガ           |
          cjk     | 대한민국             | 한ㅁ         | tree
          cjk     | กรุงเทพมหานคร         | มหา          | tree hash
          ascii   | Москва               | moskva       | tree hash
          ascii   | Moskva               | Моск         | tree
          ascii   | Москва               | Моста        |
          ascii   | 北京                 | beijing      | tree hash
          ascii   | 北京                 | jing         | tree hash
          ascii   | 重庆                 | chongq       | tree
          ascii   | Αθήνα                | athena       | tree hash
          ascii   | きょうと             | き           | tree
          ascii   | かさ                 | き           |
          ascii   | 한글                 | hangeul      | tree hash
          """)
  void findsInTheseKindsOnly(String analyzer, String text, String query, String kinds) {
    try (Model model = DEE.models().create(Schema.of("text:s"))) {
      model.append(text);
      for (String kind : new String[] {"tree", "hash"}) {
        Index index = DEE.indexes().on(model, "text").analyzer(analyzer).kind(kind).open();
        assertThat(index.search(query).size())
            .as("%s in %s of %s", query, kind, index.analyzer().terms(text))
            .isEqualTo(kinds != null && kinds.contains(kind) ? 1 : 0);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "english, The Running shoes, the running run shoes shoe",
    "german, Häuser, hauser haeuser haus",
    "cjk, 東京のCafé, 東 東京 京 京の の cafe",
    "ascii, Москва 北京 Straße, moskva bei jing beijing strasse"
  })
  void givesTheTermsThatTheManualShows(String analyzer, String text, String terms) {
    assertThat(DEE.catalog().analyzer(analyzer).terms(text)).containsExactly(terms.split(" "));
  }
}
