package org.dee4j.language.analyzers;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The languages that have a stemmer, and what their apostrophes mean. */
enum Language {
  ARABIC,
  ARMENIAN,
  BASQUE,
  BENGALI,
  BRAZILIAN,
  BULGARIAN,
  CATALAN,
  CZECH,
  DANISH,
  DUTCH,
  ENGLISH,
  ESTONIAN,
  FINNISH,
  FRENCH,
  GALICIAN,
  GERMAN,
  GREEK,
  HINDI,
  HUNGARIAN,
  INDONESIAN,
  IRISH,
  ITALIAN,
  LATVIAN,
  LITHUANIAN,
  NEPALI,
  NORWEGIAN,
  PERSIAN,
  POLISH,
  PORTUGUESE,
  ROMANIAN,
  RUSSIAN,
  SERBIAN,
  SORANI,
  SPANISH,
  SWEDISH,
  TAMIL,
  TELUGU,
  TURKISH;

  String analyzerName() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The small words that lose their vowel and lean on the next word, as in {@code l'avion}. */
  Set<String> elisions() {
    return switch (this) {
      case CATALAN -> Set.of("d", "l", "m", "n", "s", "t");
      case FRENCH -> Set.of("c d j l m n s t qu jusqu lorsqu puisqu quoiqu".split(" "));
      case IRISH -> Set.of("b", "d", "m");
      case ITALIAN ->
          Set.of("c d l m s t v un all coll dall dell nell sull quell quest".split(" "));
      default -> Set.of();
    };
  }

  /** Whether what follows an apostrophe only inflects the word before it. */
  boolean isEnding(String afterApostrophe) {
    return switch (this) {
      case DUTCH, ENGLISH -> afterApostrophe.equals("s");
      case TURKISH -> true;
      default -> false;
    };
  }

  /** Letters, each followed by what is written for it on a keyboard that lacks it. */
  List<String> substitutes() {
    return switch (this) {
      case GERMAN -> List.of("äae", "öoe", "üue");
      case DANISH, NORWEGIAN -> List.of("åaa", "øoe");
      case ARABIC -> List.of("ةه", "ىي");
      case PERSIAN, SORANI -> List.of("يی", "كک");
      case SERBIAN ->
          List.of(
              "аa бb вv гg дd ђdj đdj еe жz зz иi јj кk лl љlj мm нn њnj оo пp рr сs тt ћc уu фf хh цc чc џdz шs"
                  .split(" "));
      default -> List.of();
    };
  }
}
