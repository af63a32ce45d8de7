package org.dee4j.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dee4j.itests.Fixture.names;

import org.dee4j.index.Index;
import org.dee4j.model.Model;
import org.dee4j.view.View;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Views whose query is replaced at each keystroke. */
class SearchViewTest {
  @RegisterExtension final Fixture dee = new Fixture();
  private final Model apps = dee.items("Café Finder", "File Manager", "Firewall", "Clock");
  private final Index index = dee.indexes().on(apps, "name").open();
  private final View hits = dee.views().of(apps).searching(index, "").open();
  private final Shadow shadow = Shadow.of(hits);

  @Test
  void eachKeystrokeAnnouncesOnlyTheDifference() {
    hits.setQuery("f");
    assertThat(shadow.takeEvents()).containsExactly("{", "removed Clock 3", "}");
    hits.setQuery("fi");
    assertThat(shadow.takeEvents()).isEmpty();
    hits.setQuery("fi c");
    assertThat(shadow.takeEvents())
        .containsExactly("{", "removed Firewall 2", "removed File Manager 1", "}");
    hits.setQuery("c");
    assertThat(shadow.takeEvents()).containsExactly("{", "added Clock 1", "}");
  }

  @Test
  void followsEditsAndASwappedAnalyzer() {
    hits.setQuery("cafe");
    apps.set(apps.rowAt(3), "name", "Cafe Clock");
    assertThat(names(hits)).containsExactly("Café Finder", "Cafe Clock");
    index.swapAnalyzer("text");
    assertThat(names(hits)).containsExactly("Cafe Clock");
    shadow.assertInStep();
  }

  @Test
  void closesWithItsIndex() {
    index.close();
    assertThat(shadow.takeEvents()).containsExactly("closed");
    assertThatThrownBy(() -> dee.views().of(apps).searching(index, "").open())
        .hasMessageContaining("closed");
  }

  @Test
  void refusesAnIndexOfOtherRows() {
    assertThatThrownBy(() -> dee.views().of(dee.items()).searching(index, "").open())
        .hasMessageContaining("not on the view's source");
  }

  @Test
  void aRowThatTheFilterThrowsOnBlocksNoKeystrokeOrSwap() {
    hits.setFilter(row -> 9 / (9 - row.getInt("size")) > 0);
    apps.append("Cafe Nine", 9);
    hits.setQuery("cafe");
    assertThat(names(hits)).containsExactly("Café Finder");
    index.swapAnalyzer("text");
    assertThat(names(hits)).isEmpty();
    assertThat(dee.takeWarnings()).hasSize(3).allMatch(warning -> warning.contains("left out"));
  }
}
