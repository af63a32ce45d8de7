package org.dee4j.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dee4j.itests.Fixture.BY_NAME;
import static org.dee4j.itests.Fixture.BY_SIZE;
import static org.dee4j.itests.Fixture.ITEMS;
import static org.dee4j.itests.Fixture.fill;
import static org.dee4j.itests.Fixture.names;
import static org.dee4j.itests.Fixture.onAdded;
import static org.dee4j.itests.Fixture.onRemoved;
import static org.dee4j.itests.Fixture.values;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dee4j.index.Index;
import org.dee4j.model.Model;
import org.dee4j.model.Row;
import org.dee4j.model.Schema;
import org.dee4j.model.SortedPosition;
import org.dee4j.model.StaleRowException;
import org.dee4j.model.Tag;
import org.dee4j.model.Transaction;
import org.dee4j.value.Variant;
import org.dee4j.view.View;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What every kind of model does. {@link EveryModelTest} runs it on each. */
abstract class ModelContract {
  @RegisterExtension final Fixture dee = new Fixture();

  /** An empty model. */
  abstract Model create(Schema schema);

  private Model items(String... names) {
    return fill(create(ITEMS), names);
  }

  @Test
  void addsRowsAnywhere() {
    Model model = items();
    Shadow shadow = Shadow.of(model);
    Row c = model.append("c", 0);
    model.prepend("a", 0);
    assertThat(model.insertBefore(c, "b", 0).getString("name")).isEqualTo("b");
    model.insert(99, "e", 0);
    model.insert(3, "d", 0);
    assertThat(names(model)).containsExactly("a", "b", "c", "d", "e");
    assertThat(shadow.takeEvents())
        .containsExactly("added c 0", "added a 0", "added b 1", "added e 3", "added d 3");
  }

  @Test
  void navigatesUpToTheEdges() {
    Model model = items();
    assertThat(List.of(model.first(), model.last())).allMatch(Optional::isEmpty);
    fill(model, "a", "b", "c");
    Row b = model.rowAt(1);
    assertThat(model.positionOf(b)).isEqualTo(1);
    assertThat(model.previous(b)).isEqualTo(model.first()).contains(model.rowAt(0));
    assertThat(model.next(b)).isEqualTo(model.last()).contains(model.rowAt(2));
    assertThat(model.previous(model.rowAt(0))).isEmpty();
    assertThat(model.next(model.rowAt(2))).isEmpty();
    assertThat(names(model.rows(1, Integer.MAX_VALUE))).containsExactly("b", "c");
    assertThat(model.rows(7, 1)).isEmpty();
    assertThatThrownBy(() -> model.rowAt(3))
        .isInstanceOf(IndexOutOfBoundsException.class)
        .hasMessageContaining("position 3");
  }

  @Test
  void announcesEachChangeOnceAndKeepsTheHandle() {
    Model model = items("a", "b", "c");
    Shadow shadow = Shadow.of(model);
    Row b = model.rowAt(1);
    model.set(b, "size", 1);
    model.setRow(b, "B", 7);
    model.move(b, 1);
    model.move(b, 2);
    assertThat(b.values()).containsExactly("B", 7);
    model.clear();
    model.clear();
    assertThat(String.join(", ", shadow.takeEvents()))
        .isEqualTo("changed b 1, changed B 1, moved B 1>2, removed a 0, removed c 0, removed B 0");
    shadow.assertInStep();
  }

  @Test
  void raisesTheSeqnumBeforeTheEventAndOnlyForRows() {
    Model model = items();
    long start = model.seqnum();
    List<Long> seen = new ArrayList<>();
    onAdded(model, row -> seen.add(model.seqnum() - start));
    onRemoved(model, row -> seen.add(model.seqnum() - start));
    Row row = model.append("a", 0);
    model.<String>newTag().set(row, "tag");
    model.renameColumns("x", "y");
    model.changeset(() -> {});
    model.remove(row);
    assertThat(seen).containsExactly(1L, 2L);
  }

  @Test
  void insertsAndFindsSortedRowsAfterTheirEquals() {
    Model model = items();
    List.of("b1", "d1", "b2", "a1", "b3")
        .forEach(s -> model.insertSorted(BY_SIZE, s, s.charAt(0) + 0));
    assertThat(names(model)).containsExactly("a1", "b1", "b2", "b3", "d1");
    assertThat(model.findSorted(BY_SIZE, "", (int) 'b')).isEqualTo(new SortedPosition(3, true));
    assertThat(model.findSorted(BY_SIZE, "", (int) 'c')).isEqualTo(new SortedPosition(4, false));
    assertThat(model.findSorted(BY_SIZE, "", (int) 'e')).isEqualTo(new SortedPosition(5, false));
    assertThat(model.findSorted(BY_SIZE, "", 0)).isEqualTo(new SortedPosition(0, false));
  }

  @Test
  void refusesBadWritesWhole() {
    Model model = items("a");
    Row row = model.rowAt(0);
    Shadow shadow = Shadow.of(model);
    Map<String, Runnable> writes =
        Map.of(
            "column \"size\": \"big\"", () -> model.append("b", "big"),
            "column \"name\": null", () -> model.append(null, 1),
            "takes 2 values", () -> model.append("b"),
            "column \"size\": 1.5", () -> model.setRow(row, "b", 1.5),
            "column \"size\": 2147483648", () -> model.set(row, 1, 1L << 31),
            "no column \"colour\"", () -> model.set(row, "colour", "red"),
            "no column 2", () -> model.set(row, 2, 1),
            "position -1", () -> model.insert(-1, "b", 1),
            "position 1", () -> model.move(row, 1),
            "row 1: column", () -> model.appendAll(List.of(List.of("b", 1), List.of(2, 2))));
    writes.forEach((cause, write) -> assertThatThrownBy(write::run).hasMessageContaining(cause));
    assertThat(values(model)).containsExactly(List.of("a", 0));
    assertThat(shadow.takeEvents()).isEmpty();
    shadow.assertInStep();
  }

  @Test
  void refusesARemovedHandleEvenWhenItsPlaceIsUsedAgain() {
    Model model = items("a");
    Row stale = model.rowAt(0);
    Tag<String> tag = model.newTag();
    model.remove(stale);
    assertThat(model.append("b", 1)).isNotEqualTo(stale);
    assertThat(stale.isRemoved()).isTrue();
    assertThat(model.contains(stale)).isFalse();
    for (Runnable use :
        List.<Runnable>of(
            () -> stale.getString(0),
            () -> stale.getInt(1),
            stale::values,
            () -> tag.get(stale),
            () -> model.positionOf(stale),
            () -> model.set(stale, 1, 2),
            () -> model.insertBefore(stale, "c", 2),
            () -> model.remove(stale))) {
      assertThatThrownBy(use::run).isInstanceOf(StaleRowException.class);
    }
    assertThat(values(model)).containsExactly(List.of("b", 1));
  }

  @Test
  void refusesAForeignHandle() {
    Model model = items("a");
    Model other = items("b");
    Row foreign = other.rowAt(0);
    assertThat(model.contains(foreign)).isFalse();
    assertThatThrownBy(() -> model.remove(foreign)).hasMessageContaining("another model");
    assertThatThrownBy(() -> model.newTag().get(foreign)).hasMessageContaining("another model");
    assertThat(List.of(names(model), names(other))).containsExactly(List.of("a"), List.of("b"));
  }

  @Test
  void holdsEveryTypeAtItsLimits() {
    Model model =
        create(Schema.of("b y n q i u x t h d s o g v as a{sv} (ims) {yd} mmi ay".split(" ")));
    List<Object> row =
        List.of(
            true,
            255,
            -32768,
            65535,
            Integer.MIN_VALUE,
            4294967295L,
            Long.MIN_VALUE,
            new BigInteger("18446744073709551615"),
            -1,
            -0.0,
            "é😀",
            "/a/b",
            "a{sv}",
            Variant.of("q", 7),
            List.of("x", ""),
            Map.of("k", Variant.of(1.5)),
            List.of(1, Optional.empty()),
            Map.entry(2, Double.NaN),
            Optional.of(Optional.empty()),
            List.of(0, 255));
    Row stored = model.append(row.toArray());
    assertThat(stored.values()).isEqualTo(row);
    assertThat(
            List.of(stored.getBoolean(0), stored.getInt(1), stored.getLong(5), stored.getDouble(9)))
        .containsExactly(true, 255, 4294967295L, -0.0);
    assertThat(stored.getString("c11")).isEqualTo("/a/b");
    assertThat(stored.getList("c14", String.class)).containsExactly("x", "");
    assertThatThrownBy(() -> stored.getLong(7)).isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(() -> stored.getInt(5)).hasMessageContaining("c5:u");
    assertThatThrownBy(() -> stored.getString(4)).hasMessageContaining("getString");
    assertThatThrownBy(() -> stored.getDouble(4)).hasMessageContaining("getDouble");
    assertThatThrownBy(() -> stored.getInt(20)).isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void keepsItsOwnCopyOfWhatItIsGiven() {
    Model model = create(Schema.of("tags:as"));
    List<String> tags = new ArrayList<>(List.of("a"));
    Object[] values = {tags};
    Row row = model.append(values);
    tags.add("b");
    values[0] = List.of();
    assertThat(row.getList("tags", String.class)).containsExactly("a");
    assertThatThrownBy(((List<?>) row.get(0))::clear)
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void holdsRowsOfNoColumns() {
    Model model = create(Schema.of());
    assertThat(model.append().values()).isEmpty();
    assertThat(model.size()).isEqualTo(1);
  }

  @Test
  void readsAndWritesFieldsUnderTheCurrentNames() {
    Model model = create(Schema.of("name:s", "hints:a{sv}"));
    model.addField("hints", "size", "t");
    model.addField("hints", "seen", "b");
    Row row = model.append(model.schema().newRow().set("name", "a").set("size", 3).build());
    assertThat(row.find("seen")).isEmpty();
    model.renameColumns("title", "more");
    model.set(row, "more::seen", true);
    assertThat(row.find("title")).contains("a");
    assertThat(row.find("more::size")).contains(BigInteger.valueOf(3));
    assertThat(row.find("seen")).contains(true);
    assertThat(row.find("hints::size")).isEmpty();
    assertThatThrownBy(() -> model.set(row, "seen", 1)).hasMessageContaining("field \"seen\"");
    assertThatThrownBy(() -> model.renameColumns("a", "b", "c")).hasMessageContaining("3 names");
    assertThatThrownBy(() -> model.setSchema(ITEMS)).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void destroysTagsWhenTheyAreReplacedClearedOrTheirRowGoes() {
    Model model = items("a", "b", "c");
    List<String> log = new ArrayList<>();
    Tag<String> tag = model.newTag(value -> log.add("destroyed " + value));
    onRemoved(model, row -> log.add("removing " + tag.get(row).orElse("untagged")));
    Row a = model.rowAt(0);
    tag.set(a, "one");
    tag.set(a, "one");
    model.set(a, "size", 9);
    tag.set(model.rowAt(1), "two");
    tag.clear(model.rowAt(1));
    model.remove(model.rowAt(1));
    model.remove(a);
    assertThat(tag.get(model.append("d", 0))).isEmpty();
    tag.set(model.rowAt(0), "three");
    tag.close();
    assertThat(String.join(", ", log))
        .isEqualTo(
            "destroyed one, destroyed two, removing untagged, removing one, destroyed one,"
                + " destroyed three");
    assertThatThrownBy(() -> tag.get(model.rowAt(0))).hasMessageContaining("tag is closed");
  }

  @Test
  void announcesOnlyTheOutermostChangesetAndEndsItOnAThrow() {
    Model model = items();
    Shadow shadow = Shadow.of(model);
    model.changeset(() -> model.changeset(() -> model.append("a", 0)));
    Runnable throwing =
        () -> {
          model.append("b", 0);
          model.append("c", "bad");
        };
    assertThatThrownBy(() -> model.changeset(throwing)).hasMessageContaining("bad");
    model.changeset(() -> {});
    assertThat(shadow.takeEvents())
        .containsExactly("{", "added a 0", "}", "{", "added b 1", "}", "{", "}");
  }

  @Test
  void replaysAMixedChangeset() {
    Model model = items("0", "1", "2", "3", "4", "5");
    Shadow shadow = Shadow.of(model);
    Shadow sorted = Shadow.of(dee.views().of(model).sortedBy(BY_NAME.reversed()).open());
    model.changeset(
        () -> {
          Stream.of(1, 3, 5).map(model::rowAt).toList().forEach(model::remove);
          model.insert(1, "x", 0);
          model.insert(3, "y", 0);
        });
    assertThat(names(model)).containsExactly("0", "x", "2", "y", "4");
    shadow.assertInStep();
    sorted.assertInStep();
  }

  @Test
  void transactsWhollyOrNotAtAll() {
    Model model = items("a", "b");
    Shadow shadow = Shadow.of(model);
    Consumer<Transaction> edits =
        edit -> {
          edit.remove(model.rowAt(0));
          edit.append("c", 2);
        };
    assertThatThrownBy(() -> model.transact(edits.andThen(edit -> edit.append("d", "bad"))))
        .hasMessageContaining("bad");
    assertThat(shadow.takeEvents()).isEmpty();
    model.transact(edits);
    assertThat(shadow.takeEvents()).containsExactly("{", "removed a 0", "added c 1", "}");
  }

  @Test
  void iteratesOverASnapshotThatSkipsRemovedRows() {
    Model model = items("a", "b", "c");
    Iterator<Row> rows = model.iterator();
    model.remove(model.rowAt(1));
    model.prepend("new", 0);
    assertThat(names(() -> rows)).containsExactly("a", "c");
  }

  @Test
  void aLongLoopGoesOnPastRowsThatItRemovesAheadOfItself() {
    Model model = items();
    IntStream.range(0, 300).forEach(i -> model.append("row " + i, i));
    List<Row> rows = model.rows(0, 300);
    List<String> seen = new ArrayList<>();

    for (Row row : model) {
      seen.add(row.getString(0));
      if (seen.size() == 60) {
        rows.subList(62, 200).forEach(model::remove);
        model.append("too late", 0);
      }
    }

    assertThat(seen).hasSize(162).containsSequence("row 61", "row 200").endsWith("row 299");
    assertThatThrownBy(() -> rows.get(62).getString(0)).isInstanceOf(StaleRowException.class);
  }

  @Test
  void closesWhatIsBuiltOnItAndTellsTheListeners() {
    Model model = items("a");
    View view = dee.views().of(model).open();
    Index index = dee.indexes().on(view, "name").open();
    Transaction transaction = model.begin();
    List<Shadow> shadows = List.of(Shadow.of(model), Shadow.of(view), Shadow.of(transaction));
    model.close();
    model.close();
    assertThat(shadows).allSatisfy(it -> assertThat(it.takeEvents()).containsExactly("closed"));
    assertThat(index.isClosed()).isTrue();
    assertThatThrownBy(model::size).hasMessageContaining("closed");
    assertThatThrownBy(() -> view.append("b", 1)).hasMessageContaining("closed");
    assertThatThrownBy(() -> index.search("a")).hasMessageContaining("closed");
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void followsRandomEditsLikeAList(long seed) {
    RandomEdits edits = new RandomEdits(seed);
    Model model = items();
    Shadow shadow = Shadow.of(model);
    List<List<Object>> list = new ArrayList<>();
    for (int step = 0; step < 600; step++) {
      edits.edit(model, list);
      assertThat(values(model)).isEqualTo(list);
      assertThat(model.stream().map(model::positionOf).toList())
          .isEqualTo(IntStream.range(0, list.size()).boxed().toList());
      shadow.assertInStep();
    }
  }

  @Test
  void refusesNullsAndBrokenTextInEveryKindOfWrite() {
    Model model = create(Schema.of("s", "o", "as"));
    Object[] good = {"a", "/a", List.of()};
    Row row = model.append(good);
    long seqnum = model.seqnum();

    for (int i = 0; i < good.length; i++) {
      for (Object bad : new Object[] {null, "half \ud800"}) {
        int column = i;
        Object[] values = {"b", "/b", List.of("b")};
        values[column] = bad;
        assertThatIllegalArgumentException().isThrownBy(() -> model.append(values));
        assertThatIllegalArgumentException().isThrownBy(() -> model.setRow(row, values));
        assertThatIllegalArgumentException().isThrownBy(() -> model.set(row, column, bad));
      }
    }

    assertThat(values(model)).containsExactly(List.of(good));
    assertThat(model.seqnum()).isEqualTo(seqnum);
  }

  @Test
  void storesADictionaryAsGivenWhateverItsFieldsDeclare() {
    Model model = create(Schema.of("hints:a{sv}").withField("hints", "size", "i"));

    Row row = model.append(Map.of("size", "large", "undeclared", 1));

    assertThat(row.find("size")).contains("large");
    assertThat(row.find("undeclared")).isEmpty();
  }
}
