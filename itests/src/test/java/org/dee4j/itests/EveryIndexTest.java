package org.dee4j.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dee4j.itests.Fixture.fill;
import static org.dee4j.itests.Fixture.names;

import java.text.Collator;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.dee4j.analysis.Analyzer;
import org.dee4j.analysis.Query;
import org.dee4j.analysis.TermFilter;
import org.dee4j.index.Index;
import org.dee4j.model.Model;
import org.dee4j.view.View;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the {@link IndexContract} on each kind, with what is particular to it. */
class EveryIndexTest {
  @Nested
  class Hash extends IndexContract {
    @Override
    String kind() {
      return "hash";
    }

    @Test
    void findsAnExactTermOnlyAsItIsSpelled() {
      assertThat(plan(model, "name").analyzer("text").open().lookup("ｐｅａｒ")).isEmpty();
    }

    @Test
    void hasNoPrefixes() {
      Index index = open();
      assertThat(index.search("app")).isEmpty();
      model.append("한", 0);
      assertThat(index.search("하")).isEmpty();
      assertThat(names(index.search("한"))).containsExactly("한");
      assertThatThrownBy(() -> index.lookupPrefix("app"))
          .isInstanceOf(UnsupportedOperationException.class)
          .hasMessageContaining("prefix");
    }
  }

  @Nested
  class Tree extends IndexContract {
    @Override
    String kind() {
      return "tree";
    }

    @Test
    void listsEachRowOnceUnderItsFirstTermWithAPrefix() {
      Index index = plan(dee.items("ac", "ab ac", "aa", "b", "-"), "name").open();
      assertThat(names(index.lookupPrefix("a"))).containsExactly("aa", "ab ac", "ac");
      assertThat(index.lookupPrefix("").size()).isEqualTo(4);
    }

    @Test
    void findsAnExactTermByItsCollationKeyAndOrdersByCodePoint() {
      assertThat(names(plan(model, "name").analyzer("text").open().lookup("ｐｅａｒ")))
          .containsExactly("pear");
      Index keys = plan(dee.items("😀", "Ａ", ""), "name").analyzer("key").open();
      assertThat(names(keys.lookupPrefix(""))).containsExactly("", "Ａ", "😀");
    }

    @ParameterizedTest
    @ValueSource(strings = {"en-US", "cs-CZ", "sv-SE", "tr-TR"})
    void findsEveryPrefixWhateverTheCollationAndDefaultLocale(String tag) {
      Locale before = Locale.getDefault();
      Locale.setDefault(Locale.forLanguageTag(tag));
      try {
        Model words = dee.items("ea", "éb", "ec", "ch", "ci", "h", "Ea", "z", "ä");
        Index index = plan(words, "name").analyzer(collating()).open();
        words.remove(words.rowAt(0));
        fill(words, "ed", "cz", "I", "ı");
        BruteForce.assertIndexIsRight(index);
        for (String prefix : List.of("", "e", "é", "c", "ch", "I", "ä")) {
          assertThat(names(index.lookupPrefix(prefix)))
              .containsExactlyElementsOf(
                  names(words).stream()
                      .filter(it -> it.startsWith(prefix))
                      .sorted(Collator.getInstance())
                      .toList());
        }
        assertThat(names(index.lookup("e\u0301b"))).containsExactly("éb");
      } finally {
        Locale.setDefault(before);
      }
    }

    @Test
    void matchesEachWordByAnyOfItsAlternatives() {
      Analyzer stemming =
          new Analyzer() {
            @Override
            public void tokenize(String text, Consumer<CharSequence> tokens) {
              tokens.accept(text);
              tokens.accept(stem(text));
            }

            @Override
            public Query query(String word) {
              return new Query(
                  List.of(
                      List.of(
                          Query.Alternative.prefix(word), Query.Alternative.exact(stem(word)))));
            }

            private String stem(String word) {
              return word.replaceAll("(s|ning)$", "");
            }
          };
      Model words = dee.items("runway");
      Index index =
          plan(words, "name")
              .analyzer(stemming.filteredBy(TermFilter.mapping(String::toUpperCase)))
              .open();
      View live = dee.views().of(words).searching(index, "runs").open();
      fill(words, "running", "rune");
      assertThat(names(live))
          .isEqualTo(names(index.search("runs")))
          .isEqualTo(names(index.search("runni")))
          .containsExactly("running");
    }

    private Analyzer collating() {
      Collator collator = Collator.getInstance();
      collator.setDecomposition(Collator.CANONICAL_DECOMPOSITION);
      return new Analyzer() {
        @Override
        public void tokenize(String text, Consumer<CharSequence> tokens) {
          tokens.accept(text);
        }

        @Override
        public String collationKey(String term) {
          return HexFormat.of().formatHex(collator.getCollationKey(term).toByteArray());
        }
      };
    }
  }
}
