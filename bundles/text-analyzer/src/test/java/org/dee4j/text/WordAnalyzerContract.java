package org.dee4j.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dee4j.analysis.kit.AnalyzerCheck.randomTexts;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.text.Normalizer;
import java.text.Normalizer.Form;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What holds for the analyzers that split text into words. */
abstract class WordAnalyzerContract extends AnalyzerContract {
  static final List<String> WORDS =
      List.of(
          "café",
          "Việt",
          "Ångström",
          "ǰump",
          "ﬁne",
          "ＡＢＣ１",
          "ΟΔΟΣΤΡΩΜΑ",
          "οδός",
          "Ἀθῆναι",
          "ὠδή",
          "Йошкар",
          "한글",
          "닭갈비",
          "がっこう",
          "ｶﾞｯｺｳ",
          "हिन्दी",
          "ऩाम",
          "கொடு",
          "أَحمد",
          "𐐀𐐁",
          "1½");

  /** Each line is a text, a bar, and its terms. The rows of libdee's that both analyzers share. */
  private static final String SHARED_EXAMPLES =
      """
      |
      (x)|x
       x|x
      😀x|x
      ...|
         |
      😀|
      trail |trail
      don't|don t
      don’t|don t
      3.14 1,000 r2d2|3 14 1 000 r2d2
      snake_case well-known|snake case well known
      a😀b a™b|a b a b
      a\u00adb a\u200db a\u00a0b|a b a b a b
      हिन्दी|हिन्दी
      ＡＢＣ１ x² Ⅳ ① ½|abc1 x2 iv 1 1⁄2
      ﷺ|صلى الله عليه وسلم
      日本語のテキスト、東京|日本語のテキスト 東京
      b a b|b a b
      \u0301a \u0301 a\ud800b|a a b
      a⁄b 1⁄ ⁄2|a b 1 2
      """;

  private final UnaryOperator<String> spelling;

  WordAnalyzerContract(String name, UnaryOperator<String> spelling, String examples) {
    super(name, parse(SHARED_EXAMPLES + examples));
    this.spelling = spelling;
  }

  private static Map<String, List<String>> parse(String lines) {
    Map<String, List<String>> examples = new HashMap<>();
    for (String line : lines.lines().toList()) {
      String[] sides = line.split("\\|", -1);
      examples.put(sides[0], sides[1].isEmpty() ? List.of() : List.of(sides[1].split(" ")));
    }
    return examples;
  }

  static List<String> leadingParts(String word) {
    return IntStream.rangeClosed(1, word.codePointCount(0, word.length()))
        .mapToObj(length -> word.substring(0, word.offsetByCodePoints(0, length)))
        .toList();
  }

  /** Whether the analyzer takes what was typed for another letter than the word has there. */
  abstract boolean lacksAnAccent(String typed, String word);

  @Test
  void everyNormalFormGivesTheSameTerms() {
    List<String> texts = new ArrayList<>(WORDS);
    randomTexts(5, 10_000).forEach(text -> texts.add(text.replaceAll("[™℠]", "")));
    for (String text : texts) {
      for (Form form : Form.values()) {
        assertThat(analyzer.terms(Normalizer.normalize(text, form)))
            .as("%s of %s", form, text)
            .isEqualTo(analyzer.terms(text));
      }
    }
  }

  @Test
  void everyLeadingPartInAnyCaseOrNormalFormFindsTheWord() {
    for (String word : WORDS) {
      for (Form form : Form.values()) {
        for (String part : leadingParts(Normalizer.normalize(word, form))) {
          for (String typed :
              List.of(
                  part, each(part, Character::toUpperCase), each(part, Character::toLowerCase))) {
            assertThat(finds(typed, word) || lacksAnAccent(part, word))
                .as("%s (%s) finds %s", typed, form, word)
                .isTrue();
          }
        }
      }
    }
  }

  @Test
  void everyLeadingPartOfARandomTermFindsIt() {
    for (String text : randomTexts(6, 400)) {
      for (String term : analyzer.terms(text)) {
        for (String typed : leadingParts(Normalizer.normalize(term, Form.NFD))) {
          assertThat(finds(typed, term) || lacksAnAccent(typed, term))
              .as("%s finds %s", typed, term)
              .isTrue();
        }
      }
    }
  }

  @Test
  void anUnfinishedSyllableFindsOnlyWhatItCanBecome() {
    assertThat(List.of("하늘", "한글", "호수", "가방")).filteredOn(word -> finds("ㅎ", word)).hasSize(3);
    assertThat(List.of("하늘", "한글", "호수"))
        .filteredOn(word -> finds("하", word))
        .containsExactly("하늘", "한글");
    assertThat(finds("が", "かさ")).isFalse();
    assertThat(finds("かっ", "がっこう")).isFalse();
    assertThat(finds("ना", "ऩाम")).isFalse();
  }

  @Test
  void aQueryHasAGroupForEachWord() {
    assertThat(analyzer.query("gre, sm alp").groups()).hasSize(3).allMatch(g -> g.size() == 1);
    assertThat(analyzer.query(" ... ").groups()).isEmpty();
  }

  @Test
  void theTableAgreesWithTheDefinitionOfAWord() {
    for (String text : randomTexts(7, 20_000)) {
      List<String> defined = new ArrayList<>();
      Words.split(text, word -> defined.add(spelling.apply(word)));
      assertThat(analyzer.terms(text)).as(text).isEqualTo(defined);
    }
  }

  @Test
  void everyCodePointGivesStableTermsThatAreNotEmpty() {
    assertThat(
            IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
                .mapToObj(Character::toString)
                .filter(c -> !hasStableTerms(c) || (isAssigned(c) && !hasStableTerms("A" + c))))
        .isEmpty();
  }

  @Test
  void wordsAreMadeOfExactlyTheLettersAndNumbers() {
    Pattern wordCharacter = Pattern.compile("[\\p{L}\\p{N}]");
    assertThat(
            IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
                .mapToObj(Character::toString)
                .filter(c -> isAssigned(c) && Normalizer.isNormalized(c, Form.NFKC))
                .filter(c -> analyzer.terms(c).isEmpty() == wordCharacter.matcher(c).matches()))
        .isEmpty();
  }

  @Test
  void aHeapOfMarksIsCutShort() {
    String heap = "क" + "\u0301\u0316".repeat(500_000) + "क";
    assertThat(analyzer.terms(heap)).singleElement().asString().hasSize(66);
  }

  @Test
  void theCollationKeyIsTheNfkcFormWithItsCase() {
    assertThat(analyzer.collationKey("ａｐｅ")).isEqualTo("ape");
    assertThat(analyzer.collationKey("Ａe\u0301")).isEqualTo("Aé");
    for (String normal : List.of("ape", "café", "東京")) {
      assertThat(analyzer.collationKey(normal)).isSameAs(normal);
    }
  }

  @Test
  void allocatesNothingForATokenOfSimpleLetters() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    int repeats = 50_000;
    String text = "Quick Café ".repeat(repeats);
    int[] count = {0};
    Consumer<CharSequence> counter = token -> count[0]++;
    analyzer.terms("Quick Café ");
    long before = threads.getCurrentThreadAllocatedBytes();
    analyzer.tokenize(text, counter);
    long allocated = threads.getCurrentThreadAllocatedBytes() - before;
    assertThat(count[0]).isEqualTo(2 * repeats);
    assertThat(allocated).isLessThan(count[0]);
  }

  private boolean hasStableTerms(String text) {
    return analyzer.terms(text).stream()
        .allMatch(term -> !term.isEmpty() && analyzer.terms(term).equals(List.of(term)));
  }

  private static boolean isAssigned(String c) {
    int type = Character.getType(c.codePointAt(0));
    return type != Character.UNASSIGNED && type != Character.PRIVATE_USE;
  }

  private static String each(String text, IntUnaryOperator change) {
    int[] changed = text.codePoints().map(change).toArray();
    return new String(changed, 0, changed.length);
  }
}
