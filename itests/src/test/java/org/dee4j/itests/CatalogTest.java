package org.dee4j.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.util.stream.Stream;
import org.dee4j.Catalog;
import org.dee4j.model.Model;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Names. */
class CatalogTest {
  @RegisterExtension final Fixture dee = new Fixture();
  private final Catalog catalog = dee.catalog();
  private final Model apps = dee.items("a");

  @BeforeEach
  void nameThings() {
    catalog.add("apps", apps);
    catalog.add("all", dee.views().of(apps).open());
    catalog.add("words", dee.indexes().on(catalog.model("all"), "name").open());
  }

  @Test
  void modelsViewsAndIndexesShareOneSetOfNames() {
    assertThat(catalog.models().keySet()).containsExactly("all", "apps");
    assertThat(catalog.indexes()).containsExactly(entry("words", catalog.index("words")));
    assertThatThrownBy(() -> catalog.add("words", dee.items())).hasMessageContaining("taken");
    assertThatThrownBy(() -> catalog.add(" ", dee.items())).hasMessageContaining("blank");
    assertThatThrownBy(() -> catalog.model("words")).hasMessageContainingAll("words", "all, apps");
    assertThatThrownBy(() -> catalog.close("nothing")).hasMessageContaining("nothing");
  }

  @Test
  void closingFreesTheNamesOfAllThatWasBuiltOnIt() {
    catalog.close("all");
    assertThat(Stream.of("apps", "all", "words").filter(catalog::contains)).containsExactly("apps");
    apps.close();
    assertThatThrownBy(() -> catalog.add("again", apps)).hasMessageContaining("closed");
    assertThat(catalog.models()).isEmpty();
  }

  @Test
  void listsThePlugIns() {
    assertThat(catalog.analyzers()).extracting("name").containsExactly("folded", "key", "text");
    assertThat(catalog.indexKinds()).extracting("name").containsExactly("hash", "tree");
    assertThat(catalog.backends()).extracting("name").contains("memory");
    assertThat(catalog.analyzer("folded").terms("Ærø")).containsExactly("aero");
  }
}
