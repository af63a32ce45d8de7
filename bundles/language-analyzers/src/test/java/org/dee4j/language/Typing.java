package org.dee4j.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.text.Normalizer.Form;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dee4j.analysis.Analyzer;
import org.dee4j.analysis.kit.AnalyzerCheck;
import org.dee4j.language.analyzers.LanguageAnalyzers;

/** Types into a search field. */
final class Typing {
  static final Map<String, Analyzer> ANALYZERS = new LanguageAnalyzers().analyzers();

  /** Words whose letters depend on what follows, or on the normal form. */
  static final List<String> HARD_WORDS =
      List.of(
          """
          café Việt Straße Müller ﬁne ＡＢＣ１ İstanbul ISPARTA l'été aujourd’hui o'clock col·legi
          ΟΔΟΣΤΡΩΜΑ οδός άγγελος αἵματος ᾠδή μουσακάς Йошкар Україна Щёлково 한글 닭갈비 서울역
          がっこう きょうと まっちゃ ｶﾞｯｺｳ コーヒー しんや 東京都の地図 iPhone手机 重庆 𠮷野家 हिन्दी लड़का கொடு
          বাংলা أَحمد שָׁלוֹם กรุงเทพมหานคร เชียงใหม่ Երևան თბილისი 1½ 一\u0301\u0323
          """
              .strip()
              .split("\\s+"));

  private Typing() {}

  /** Key by key, a mark apart from its letter too, and with each side in each normal form. */
  static void assertEveryStartFinds(Analyzer analyzer, String text) {
    List<String> forms = forms(text);
    assertThat(forms).map(analyzer::terms).containsOnly(analyzer.terms(text));
    assertThat(forms.stream().flatMap(form -> starts(form).stream()).distinct())
        .as("starts that miss %s", analyzer.terms(text))
        .allMatch(typed -> AnalyzerCheck.finds(analyzer, typed, text));
  }

  private static List<String> starts(String text) {
    return IntStream.rangeClosed(1, text.codePointCount(0, text.length()))
        .mapToObj(length -> text.substring(0, text.offsetByCodePoints(0, length)))
        .toList();
  }

  private static List<String> forms(String text) {
    return Stream.concat(
            Stream.of(text), Stream.of(Form.values()).map(form -> Normalizer.normalize(text, form)))
        .distinct()
        .toList();
  }
}
