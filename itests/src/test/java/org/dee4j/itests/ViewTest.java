package org.dee4j.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.dee4j.itests.Fixture.BY_NAME;
import static org.dee4j.itests.Fixture.BY_SIZE;
import static org.dee4j.itests.Fixture.names;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import org.dee4j.index.Index;
import org.dee4j.model.Model;
import org.dee4j.model.Row;
import org.dee4j.model.Schema;
import org.dee4j.model.Tag;
import org.dee4j.value.Variant;
import org.dee4j.view.Filters;
import org.dee4j.view.MappedRows;
import org.dee4j.view.Mapping;
import org.dee4j.view.Orders;
import org.dee4j.view.View;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Filtered and sorted views, case by case. */
class ViewTest {
  @RegisterExtension final Fixture dee = new Fixture();
  private final Model source = dee.items("a", "b", "c", "d", "e");
  private final View even = dee.views().of(source).where(row -> row.getInt("size") % 2 == 0).open();

  @Test
  void aRowComesAndGoesAsItStartsAndStopsMatching() {
    Shadow shadow = Shadow.of(even);
    source.set(source.rowAt(1), "size", 2);
    source.set(source.rowAt(0), "size", 1);
    source.set(source.rowAt(3), "name", "still hidden");
    assertThat(shadow.takeEvents()).containsExactly("added b 1", "removed a 0");
  }

  @Test
  void aRowMovesWhenItsKeyChangesAndOnlyThen() {
    View sorted = dee.views().of(source).sortedBy(BY_SIZE).open();
    Shadow shadow = Shadow.of(sorted);
    Row a = sorted.rowAt(0);
    source.set(a, "name", "A");
    source.set(a, "size", 9);
    assertThat(shadow.takeEvents()).containsExactly("changed A 0", "moved A 0>4", "changed A 4");
    assertThat(sorted.rowAt(4)).isEqualTo(source.rowAt(0)).isEqualTo(a);
  }

  @Test
  void tiesKeepTheSourcesOrderInBothDirections() {
    Model ties = dee.items();
    Comparator<Row> bySize = Orders.by(ties.column("size"));
    View up = dee.views().of(ties).sortedBy(bySize).open();
    List.of("1", "2", "4").forEach(name -> ties.append(name, 0));
    View down = dee.views().of(ties).sortedBy(bySize.reversed()).open();
    ties.insert(2, "3", 0);
    assertThat(names(up)).isEqualTo(names(down)).containsExactly("1", "2", "3", "4");
  }

  @Test
  void writesGoToTheSourceAtTheViewsPositionsAndTheFilterDecides() {
    Row hidden = even.append("hidden", 1);
    even.insert(1, "before c", 0);
    even.prepend("first", 0);
    assertThat(even.contains(hidden)).isFalse();
    assertThat(names(source))
        .containsExactly("first", "a", "b", "before c", "c", "d", "e", "hidden");
    even.set(hidden, "size", 2);
    assertThat(names(even)).containsExactly("first", "a", "before c", "c", "e", "hidden");
  }

  @Test
  void aViewThatShowsNothingAppendsAtTheSourcesEndAndPrependsAtItsFront() {
    even.setFilter(row -> false);
    even.append("last", 0);
    even.prepend("first", 0);
    assertThat(names(source)).startsWith("first").endsWith("last");
  }

  @Test
  void removingAndClearingReachOnlyShownRows() {
    Row hidden = source.rowAt(1);
    assertThatThrownBy(() -> even.remove(hidden)).hasMessageContaining("not in this view");
    assertThatThrownBy(() -> even.positionOf(hidden)).hasMessageContaining("not in this view");
    assertThatThrownBy(() -> even.insertBefore(hidden, "x", 0)).hasMessageContaining("this view");
    even.clear();
    assertThat(names(source)).containsExactly("b", "d");
  }

  @Test
  void hasItsOwnSeqnumAndTheSourcesTagsNamesAndChangesets() {
    assertThat(even.seqnum()).isEqualTo(3);
    Shadow ofSource = Shadow.of(source);
    Shadow ofView = Shadow.of(even);
    Tag<String> tag = even.newTag();
    tag.set(source.rowAt(2), "shared");
    even.changeset(() -> even.renameColumns("title", "size"));
    assertThat(tag.get(even.rowAt(1))).contains("shared");
    assertThat(ofView.takeEvents())
        .isEqualTo(ofSource.takeEvents())
        .containsExactly("{", "schema title:s, size:i", "}");
  }

  @Test
  void aReplacedFilterOrOrderAnnouncesOnlyTheDifference() {
    Shadow shadow = Shadow.of(even);
    even.setFilter(row -> row.getInt("size") > 0);
    assertThat(shadow.takeEvents())
        .containsExactly("{", "removed a 0", "added b 0", "added d 2", "}");
    even.setOrder(Comparator.comparing(row -> row.getString("name").equals("b")));
    assertThat(shadow.takeEvents()).containsExactly("{", "moved b 0>3", "}");
    even.clearOrder();
    assertThat(shadow.takeEvents()).containsExactly("{", "moved b 3>0", "}");
    even.setOrder(BY_NAME);
    assertThat(shadow.takeEvents()).isEmpty();
  }

  @Test
  void aReplacementThatThrowsChangesNothing() {
    Shadow shadow = Shadow.of(even);
    assertThatThrownBy(() -> even.setFilter(row -> 1 / (3 - row.getInt("size")) >= 0))
        .isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(() -> even.setQuery("a")).hasMessageContaining("no index");
    source.append("odd", 3);
    assertThat(shadow.takeEvents()).isEmpty();
  }

  @Test
  void aRowForWhichTheFilterOrOrderThrowsIsLeftOutAndTheWriteStands() {
    even.setFilter(row -> 9 % (9 - row.getInt("size")) >= 0);
    View sorted =
        dee.views()
            .of(source)
            .sortedBy(Comparator.comparing(row -> 9 / (9 - row.getInt(1))))
            .open();
    source.set(source.rowAt(0), "size", 9);
    assertThat(source.rowAt(0).getInt("size")).isEqualTo(9);
    assertThat(names(even)).isEqualTo(names(sorted)).containsExactly("b", "c", "d", "e");
    assertThat(dee.takeWarnings()).hasSize(2).allMatch(warning -> warning.contains("left out"));
  }

  @Test
  void stockFiltersCompareExactlyAndSearchUnicode() {
    Model model = dee.models().create(Schema.of("name:s", "real:d", "any:v"));
    model.append("café ٣", 0.0, Variant.of("u", 1));
    model.append("Cafe", -0.0, Variant.of("i", 1));
    model.append("-", Double.NaN, Variant.of("i", 2));
    Function<Predicate<Row>, List<String>> shown =
        filter -> names(dee.views().of(model).where(filter).open());
    assertThat(shown.apply(Filters.equalTo(model.column("name"), "cafe"))).isEmpty();
    assertThat(shown.apply(Filters.equalTo(model.column("real"), -0.0))).containsExactly("Cafe");
    assertThat(shown.apply(Filters.equalTo(model.column("real"), Double.NaN))).containsExactly("-");
    assertThat(shown.apply(Filters.equalTo(model.column("any"), 1))).containsExactly("Cafe");
    assertThat(shown.apply(Filters.matching(model.column("name"), "f\\w \\d")))
        .containsExactly("café ٣");
    assertThatThrownBy(() -> Filters.equalTo(model.column("real"), "x"))
        .hasMessageContaining("real");
    assertThatThrownBy(() -> Filters.matching(model.column("real"), "x"))
        .hasMessageContaining("text");
  }

  @ParameterizedTest
  @CsvSource({
    "und, 10 9 A Ａ Z _x a z ä é 日 😀",
    "en-US, a A ä b B e é z Z",
    "sv-SE, a A b B e é z Z ä"
  })
  void collatesAsTheLocaleDoes(String locale, String ascending) {
    List<String> sorted = List.of(ascending.split(" "));
    Model model = dee.items();
    Comparator<Row> order = Orders.collated(model.column("name"), Locale.forLanguageTag(locale));
    View live = dee.views().of(model).sortedBy(order).open();
    sorted.stream().sorted().forEach(name -> model.append(name, 0));
    assertThat(names(live)).isEqualTo(sorted);
    assertThat(names(dee.views().of(model).sortedBy(order).open())).isEqualTo(sorted);
  }

  @Test
  void aHandMappedViewShowsWhatItsMappingPlaces() {
    List<MappedRows> editors = new ArrayList<>();
    List<String> log = new ArrayList<>();
    Model mapped =
        dee.views()
            .mapped(
                source,
                new Mapping() {
                  @Override
                  public void map(Model all, MappedRows view) {
                    editors.add(view);
                    view.append(all.rowAt(4));
                    view.prepend(all.rowAt(0));
                    view.insertInSourceOrder(all.rowAt(2));
                    view.insertBefore(all.rowAt(0), all.rowAt(3));
                    log.add(catchThrowable(() -> view.append(all.rowAt(0))).getMessage());
                  }

                  @Override
                  public void rowAdded(Row row, MappedRows view) {
                    view.insert(1, row);
                    view.remove(view.model().rowAt(0));
                  }

                  @Override
                  public void closed() {
                    log.add("closed");
                  }
                });
    assertThat(names(mapped)).containsExactly("d", "a", "c", "e");
    assertThat(mapped.seqnum()).isEqualTo(4);
    Shadow shadow = Shadow.of(mapped);
    source.append("f", 0);
    source.set(source.rowAt(0), "size", 1);
    source.remove(source.rowAt(2));
    assertThat(shadow.takeEvents())
        .containsExactly("added f 1", "removed d 0", "changed a 1", "removed c 2");
    assertThatThrownBy(() -> editors.get(0).append(source.rowAt(1)))
        .hasMessageContaining("only in a call");
    mapped.close();
    assertThat(log).containsExactly("the view already shows this row", "closed");
  }

  @Test
  void aRowThatTheOrderCannotTakeIsTheOneLeftOutAndBlocksNoReplacement() {
    Model model = dee.items();
    View sorted =
        dee.views()
            .of(model)
            .sortedBy(Comparator.comparing(row -> row.getString(0).charAt(0)))
            .open();
    Fixture.fill(model, "", "b", "a");
    assertThat(names(sorted)).containsExactly("a", "b");
    sorted.setFilter(row -> row.getInt("size") < 2);
    assertThat(names(sorted)).containsExactly("b");
    assertThat(dee.takeWarnings()).hasSize(2);
  }

  @Test
  void aSortedInsertThroughAViewKeepsTheSourceSorted() {
    even.insertSorted(BY_NAME, "aa", 0);
    assertThat(names(source)).isSorted().contains("aa");
  }

  @Test
  void aMappingThatAddsAndRemovesIsHeardWhenOtherViewsHaveTheRow() {
    Model latest =
        dee.views()
            .mapped(
                source,
                (row, view) -> {
                  view.prepend(row);
                  view.model().rows(1, 1).forEach(view::remove);
                });
    View later = dee.views().of(source).open();
    List<Boolean> seen = new ArrayList<>();
    Fixture.onAdded(latest, row -> seen.add(later.contains(row)));
    source.append("f", 0);
    assertThat(seen).containsExactly(true);
    assertThat(names(latest)).containsExactly("f");
  }

  @Test
  void aWriteThroughOneViewIsAnOrdinaryChangeToOtherViewsAndToIndexes() {
    View odd = dee.views().of(source).where(row -> row.getInt("size") % 2 == 1).open();
    View top = dee.views().of(even).sortedBy(BY_NAME.reversed()).open();
    Index index = dee.indexes().on(top, "name").open();
    Shadow shadow = Shadow.of(even);

    assertThat(top.append("f", 5).getString("name")).isEqualTo("f");
    top.prepend("b2", 6);
    top.remove(source.rowAt(0));

    assertThat(names(odd)).containsExactlyInAnyOrder("b", "d", "f");
    assertThat(names(top)).containsExactly("e", "c", "b2");
    assertThat(List.of(index.count("a"), index.count("b2"))).containsExactly(0, 1);
    assertThat(shadow.takeEvents()).containsExactly("added b2 2", "removed a 0");
    shadow.assertInStep();
  }

  @Test
  void showsARowThatAListenerAddsForAWriteThroughTheView() {
    Fixture.onAdded(
        source,
        row -> {
          if (row.getString("name").equals("question")) {
            source.defer(() -> source.append("answer", 0));
          }
        });

    even.append("question", 0);

    assertThat(names(even)).endsWith("question", "answer");
  }

  @Test
  void collatedTiesKeepTheSourcesOrderAscendingAndDescending() {
    Model model = dee.items("Ａ");
    Comparator<Row> order = Orders.collated(model.column("name"), Locale.ROOT);
    View up = dee.views().of(model).sortedBy(order).open();
    View down = dee.views().of(model).sortedBy(order.reversed()).open();

    Fixture.fill(model, "b", "A", "", "Ａ");

    assertThat(up.stream().map(row -> row.getInt("size"))).containsExactly(3, 0, 2, 4, 1);
    assertThat(down.stream().map(row -> row.getInt("size"))).containsExactly(1, 0, 2, 4, 3);
  }
}
