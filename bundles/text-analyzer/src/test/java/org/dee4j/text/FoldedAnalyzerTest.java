package org.dee4j.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FoldedAnalyzerTest extends WordAnalyzerContract {
  FoldedAnalyzerTest() {
    super(
        "folded",
        Folding::of,
        """
        café cafe\u0301 e\u0301tude|cafe cafe etude
        Việt Vie\u0323\u0302t Z\u0351\u036b\u0316a|viet viet za
        Straße STRASSE ẞ|strasse strasse ss
        İstanbul İ I ı|istanbul i i i
        ΟΔΟΣ οδός ΣΑΣ Σ 1Σ Ἀθῆναι ᾳ|οδοσ οδοσ σασ σ 1σ αθηναι αι
        Ёлка моло\u0301ко|елка молоко
        ﬁne ﬃ Ĳ Œ Æ ǅ|fine ffi ij oe ae dz
        Łódź Ørsted Þórður Đakovo Ħamrun ǿ ǣ|lodz orsted thordur dakovo hamrun o ae
        がっこう 한글 ऩाम أَحمد שָׁלוֹם น้ำ|がっこう 한글 ऩाम أَحمد שָׁלוֹם น้\u0e4d\u0e32
        """);
  }

  @Override
  boolean lacksAnAccent(String typed, String word) {
    return false;
  }

  @Test
  void everyCaseOfALetterGivesTheSameTerms() {
    assertThat(
            IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
                .filter(Character::isLetter)
                .mapToObj(Character::toString)
                .filter(
                    letter ->
                        !sameTerms(letter, letter.toUpperCase(Locale.ROOT))
                            || !sameTerms(letter, letter.toLowerCase(Locale.ROOT))))
        .isEmpty();
  }

  @Test
  void capitalsThatAreOtherLettersFindTheWordToo() {
    assertThat(finds("STRASS", "Straße")).isTrue();
    assertThat(finds("ὨΙ", "ᾠδή")).isTrue();
    assertThat(finds("ISP", "ıspanak")).isTrue();
  }

  @Test
  void spellsTheLatinLettersOfEuropeInAscii() {
    assertThat(
            IntStream.rangeClosed('À', 'ſ')
                .filter(c -> Character.isLetter(c) && c != 'ŉ')
                .mapToObj(c -> String.join("", analyzer.terms(Character.toString(c)))))
        .allMatch(term -> term.matches("[a-z]+"));
  }

  private boolean sameTerms(String one, String other) {
    return analyzer.terms(one).equals(analyzer.terms(other));
  }
}
