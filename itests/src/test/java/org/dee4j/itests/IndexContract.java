package org.dee4j.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dee4j.itests.Fixture.names;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.dee4j.analysis.Analyzer;
import org.dee4j.index.Hits;
import org.dee4j.index.Index;
import org.dee4j.index.IndexBuilder;
import org.dee4j.index.IndexStatus;
import org.dee4j.index.RowReader;
import org.dee4j.model.Model;
import org.dee4j.model.PluginException;
import org.dee4j.model.Row;
import org.dee4j.model.Schema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What every kind of index does. {@link EveryIndexTest} runs it on each. */
abstract class IndexContract {
  @RegisterExtension final Fixture dee = new Fixture();
  final Model model = dee.items("Red apple", "green apple apple", "...", "pear");

  abstract String kind();

  final Index open() {
    return plan(model, "name").open();
  }

  final IndexBuilder plan(Model on, String... columns) {
    return dee.indexes().on(on, columns).kind(kind());
  }

  @Test
  void looksUpTermsAsTheyAreAndCountsEachRowOnce() {
    Index index = open();
    assertThat(names(index.lookup("apple")))
        .containsExactlyInAnyOrder("Red apple", "green apple apple");
    assertThat(List.of(index.lookup("Apple"), index.lookup("red apple"))).allMatch(Hits::isEmpty);
    assertThat(List.of(index.count("apple"), index.count("plum"))).containsExactly(2, 0);
    assertThat(index.status())
        .extracting("analyzer", "kind", "state", "terms", "rows", "failedRows", "problem")
        .containsExactly("folded", kind(), IndexStatus.State.READY, 4, 3, 0, Optional.empty());
    assertThat(index.model()).isSameAs(model).isSameAs(index.lookup("red").model());
  }

  @Test
  void looksUpOneRow() {
    Index index = open();
    assertThat(index.lookupOne("pear")).contains(model.rowAt(3));
    assertThat(index.lookupOne("plum")).isEmpty();
    assertThatThrownBy(() -> index.lookupOne("apple")).hasMessageContaining("2 rows");
  }

  @Test
  void searchesForEveryWordAcrossColumnsOfAnyType() {
    Model files =
        dee.models().create(Schema.of("name:s", "size:u", "tags:as", "note:ms", "more:a{sv}"));
    files.append("Notes", 4000000000L, List.of("work", "Café"), null, Map.of("key", "value"));
    files.append("Work", 7, List.of(), "notes", Map.of());
    Index index = plan(files, "name", "size", "tags", "note", "more").open();
    assertThat(names(index.search("WORK notes"))).containsExactly("Notes", "Work");
    assertThat(names(index.search("4000000000 cafe value"))).containsExactly("Notes");
    assertThat(names(index.search("7 cafe"))).isEmpty();
    assertThat(names(index.search(" - ", 1))).containsExactly("Notes");
  }

  @Test
  void visitsTermsInOrderFromAnyStartUntilStopped() {
    Index index = open();
    List<String> seen = new ArrayList<>();
    index.forEachTerm("b", (term, rows) -> seen.add(term + rows.size()) && !term.equals("pear"));
    index.forEachTerm("red", (term, rows) -> seen.add(term));
    assertThat(seen).containsExactly("green1", "pear1", "red");
  }

  @Test
  void forgetsARowThatWasChangedAndThenRemoved() {
    Index index = open();
    Row pear = model.rowAt(3);
    for (int i = 0; i < 1000; i++) {
      model.set(pear, "name", "term" + i);
    }
    assertThat(index.status().terms()).isEqualTo(4);
    model.remove(pear);
    assertThat(index.count("pear") + index.count("term999")).isZero();
    BruteForce.assertIndexIsRight(index);
  }

  @Test
  void aResultSetIsASnapshotThatSkipsRemovedRows() {
    Index index = open();
    Hits apples = index.search("apple");
    model.remove(model.rowAt(0));
    model.append("new apple", 0);
    model.set(model.rowAt(0), "name", "plum");
    assertThat(names(apples)).containsExactly("plum");
    assertThat(apples.size()).isEqualTo(1);
    model.close();
    assertThat(apples.size()).isZero();
  }

  @Test
  void aCursorPeeksSeeksAndTells() {
    Hits.Cursor cursor = open().search("").cursor();
    assertThat(cursor.peek()).contains(cursor.next());
    assertThat(cursor.tell()).isEqualTo(1);
    cursor.seek(4);
    assertThat(cursor.peek()).isEmpty();
    assertThatThrownBy(cursor::next).isInstanceOf(NoSuchElementException.class);
    model.remove(model.rowAt(1));
    assertThat(cursor.tell()).isEqualTo(3);
    cursor.seek(1);
    assertThat(names(() -> cursor)).containsExactly("...", "pear");
  }

  @Test
  void refusesWhatItDoesNotKnow() {
    assertThatThrownBy(() -> plan(model, "colour")).hasMessageContaining("colour");
    assertThatThrownBy(() -> plan(model)).hasMessageContaining("at least one column");
    assertThatThrownBy(plan(model, "name").analyzer("klingon")::open)
        .isInstanceOf(PluginException.class)
        .hasMessageContainingAll("klingon", "folded");
    assertThatThrownBy(plan(model, "name").kind("heap")::open).hasMessageContaining("heap");
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void answersAsBruteForceDoesUnderRandomEdits(long seed) {
    RandomEdits edits = new RandomEdits(seed);
    Index index = plan(model, "name", "size").open();
    for (int step = 0; step < 500; step++) {
      edits.edit(model);
      BruteForce.assertIndexIsRight(index);
      assertSearchIsRight(index, edits.text(), 1 + edits.random.nextInt(9));
    }
  }

  @Test
  void answersAsBruteForceDoesForRareAndCommonWordsInManyRows() {
    RandomEdits edits = new RandomEdits(1);
    Index index = open();
    for (int i = 0; i < 4000; i++) {
      model.insert(edits.random.nextInt(i + 1), edits.text() + " n" + edits.random.nextInt(300), 0);
    }
    model.rows(1000, 2500).forEach(model::remove);
    model.appendAll(Collections.nCopies(600, List.of("late", 0)));
    BruteForce.assertIndexIsRight(index);
    for (String query : List.of("a", "n7", "n77", "n77 a", "ab ba", "late", "late a", "none")) {
      assertSearchIsRight(index, query, 5);
    }
    // So rare that they are tested one by one, and placed by their positions.
    List.of(2000, 3, 900).forEach(position -> model.insert(position, "rare ab n" + position, 0));
    for (String query : List.of("rare", "rare a", "rare a n9", "a n", "n1 n")) {
      assertSearchIsRight(index, query, 1);
      assertSearchIsRight(index, query, 0);
    }
  }

  private void assertSearchIsRight(Index index, String query, int limit) {
    List<Row> expected =
        model.stream().filter(row -> BruteForce.matches(index, row, query)).toList();
    assertThat(index.search(query).stream().toList()).as(query).isEqualTo(expected);
    assertThat(index.search(query, limit).stream().toList())
        .isEqualTo(expected.stream().limit(limit).toList());
  }

  @Test
  void readsRowsWithAnyFunctionAndGivesBackItsParts() {
    RowReader reader = (row, texts) -> texts.accept("size" + row.getInt("size"));
    Analyzer analyzer = (text, tokens) -> tokens.accept(text);

    Index index = dee.indexes().on(model, reader).kind(kind()).analyzer(analyzer).open();

    assertThat(names(index.lookup("size3"))).containsExactly("pear");
    assertThat(index.reader()).isSameAs(reader);
    assertThat(index.analyzer()).isSameAs(analyzer);
    assertThat(index.supportsPrefixes()).isEqualTo(kind().equals("tree"));
  }

  @Test
  void readsPathsAsTextAndNumbersInDecimal() {
    Model files = dee.models().create(Schema.of("path:o", "offset:i", "size:u"));
    Row row = files.append("/a/b", -7, 4294967295L);

    Index index = plan(files, "path", "offset", "size").analyzer("key").open();

    assertThat(List.of("/a/b", "-7", "4294967295"))
        .allSatisfy(term -> assertThat(index.lookupOne(term)).contains(row));
  }

  @Test
  void aCursorThatSeeksPastTheEndIsExhausted() {
    Index index = open();
    Hits.Cursor none = index.lookup("plum").cursor();
    Hits.Cursor apples = index.lookup("apple").cursor();

    none.seek(0);
    apples.seek(99);

    assertThat(List.of(none.hasNext(), apples.hasNext())).containsOnly(false);
    assertThat(List.of(none.tell(), apples.tell())).containsExactly(0, 2);
  }
}
