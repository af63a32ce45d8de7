package org.dee4j.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dee4j.itests.Fixture.BY_NAME;
import static org.dee4j.itests.Fixture.BY_SIZE;
import static org.dee4j.itests.Fixture.names;
import static org.dee4j.itests.Fixture.values;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.dee4j.index.Index;
import org.dee4j.model.ConflictException;
import org.dee4j.model.Model;
import org.dee4j.model.Row;
import org.dee4j.model.StaleRowException;
import org.dee4j.model.Tag;
import org.dee4j.model.Transaction;
import org.dee4j.view.View;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Transactions: the overlay, the commit and conflicts. */
class TransactionTest {
  @RegisterExtension final Fixture dee = new Fixture();
  private final Model target = dee.items("a", "b", "c");
  private final Shadow shadow = Shadow.of(target);
  private final Transaction edit = target.begin();

  @Test
  void startsAsItsTargetAndKeepsEditsToItself() {
    assertThat(edit.seqnum()).isEqualTo(target.seqnum());
    Row a = target.rowAt(0);
    edit.set(a, "name", "A");
    edit.remove(target.rowAt(1));
    edit.renameColumns("x", "y");
    assertThat(names(edit)).containsExactly("A", "c");
    assertThat(a.getString("name") + edit.inTransaction(a).getString("x")).isEqualTo("aA");
    assertThatThrownBy(() -> edit.remove(target.rowAt(1))).isInstanceOf(StaleRowException.class);
    edit.close();
    assertThat(shadow.takeEvents()).isEmpty();
    assertThatThrownBy(edit::commit).hasMessageContaining("closed");
  }

  @Test
  void commitsByFirstTouchWithEachRowsEditsAsOne() {
    Row b = target.rowAt(1);
    Tag<String> tag = target.newTag();
    tag.set(b, "kept");
    Row z = edit.append("z", 0);
    edit.set(b, "size", 7);
    edit.set(target.rowAt(0), "size", 7);
    edit.remove(edit.prepend("never", 0));
    edit.insertBefore(z, "y", 0);
    edit.set(z, "name", "Z");
    edit.set(b, "name", "B");
    edit.remove(target.rowAt(0));
    assertThat(edit.inTarget(z)).isEmpty();
    edit.commit();
    assertThat(shadow.takeEvents())
        .containsExactly("{", "added y 3", "added Z 4", "changed B 1", "removed a 0", "}");
    assertThat(tag.get(b)).contains("kept");
    assertThat(edit.inTarget(z)).isEqualTo(target.last());
  }

  @Test
  void commitsOnlyOnce() {
    edit.commit();
    assertThat(edit.isCommitted()).isTrue();
    assertThat(shadow.takeEvents()).isEmpty();
    assertThatThrownBy(edit::commit).hasMessageContaining("already committed");
    assertThatThrownBy(edit::iterator).hasMessageContaining("already committed");
    assertThatThrownBy(() -> edit.append("d", 0)).hasMessageContaining("already committed");
  }

  @Test
  void conflictsWithAnyChangeToTheTargetsRowsWhichShowsThrough() {
    edit.append("mine", 0);
    target.prepend("theirs", 0);
    assertThatThrownBy(edit::commit).isInstanceOf(ConflictException.class);
    assertThatThrownBy(edit::commit).isInstanceOf(ConflictException.class);
    assertThat(edit.isCommitted()).isFalse();
    assertThat(names(edit)).containsExactly("theirs", "a", "b", "c", "mine");
    assertThat(names(target)).doesNotContain("mine");
  }

  @Test
  void doesNotConflictWithTagsOrNames() {
    edit.append("d", 0);
    target.<String>newTag().set(target.rowAt(0), "tag");
    target.renameColumns("x", "y");
    edit.commit();
    assertThat(names(target)).endsWith("d");
  }

  @Test
  void conflictsWithARemovalThroughItsTargetView() {
    View view = dee.views().of(target).open();
    Transaction onView = view.begin();
    view.remove(view.rowAt(0));
    assertThatThrownBy(onView::commit).isInstanceOf(ConflictException.class);
  }

  @Test
  void everyScriptOfUpToThreeEditsMatchesAList() {
    for (int rows = 0; rows <= 2; rows++) {
      assertThat(runScriptsFrom(rows, List.of())).isGreaterThan(20);
    }
  }

  /** A step is a kind (insert, set, remove, move to the front) and a position. */
  private int runScriptsFrom(int rows, List<int[]> script) {
    Model model = dee.items(Arrays.copyOf(new String[] {"a", "b"}, rows));
    List<String> list = new ArrayList<>(names(model));
    Transaction transaction = model.begin();
    for (int[] step : script) {
      String name = "step " + script.indexOf(step);
      int at = step[1];
      String old = step[0] == 0 ? null : list.remove(at);
      switch (step[0]) {
        case 0 -> list.add(at, transaction.insert(at, name, 0).getString(0));
        case 1 -> transaction.set(transaction.rowAt(at), 0, name);
        case 2 -> transaction.remove(transaction.rowAt(at));
        default -> transaction.move(transaction.rowAt(at), 0);
      }
      if (step[0] % 2 == 1) {
        list.add(step[0] == 1 ? at : 0, step[0] == 1 ? name : old);
      }
    }
    List<String> backwards = new ArrayList<>();
    for (Optional<Row> row = transaction.last();
        row.isPresent();
        row = transaction.previous(row.get())) {
      backwards.add(0, row.get().getString(0));
    }
    assertThat(names(transaction)).isEqualTo(backwards).isEqualTo(list);
    transaction.commit();
    assertThat(names(model)).isEqualTo(list);
    int scripts = 1;
    for (int kind = 0; kind < 4 && script.size() < 3; kind++) {
      for (int at = 0; at < list.size() + (kind == 0 ? 1 : 0); at++) {
        List<int[]> longer = new ArrayList<>(script);
        longer.add(new int[] {kind, at});
        scripts += runScriptsFrom(rows, longer);
      }
    }
    return scripts;
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void randomNestedTransactionsCommitWhatTheyShow(long seed) {
    RandomEdits edits = new RandomEdits(seed);
    List<List<Object>> list = new ArrayList<>(values(target));
    for (int round = 0; round < 150; round++) {
      Transaction outer = target.begin();
      Shadow ofOuter = Shadow.of(outer);
      edits.random.ints(edits.random.nextInt(12)).forEach(i -> edits.edit(outer, list));
      outer.transact(inner -> edits.random.ints(5).forEach(i -> edits.edit(inner, list)));
      assertThat(values(outer)).isEqualTo(list);
      ofOuter.assertInStep();
      outer.commit();
      assertThat(values(target)).isEqualTo(list);
      shadow.assertInStep();
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void staysConsistentWhileItsTargetChangesUnderIt(long seed) {
    RandomEdits edits = new RandomEdits(seed);
    View view = dee.views().of(target).where(row -> row.getInt(1) > 1).sortedBy(BY_SIZE).open();
    Transaction doomed = (seed % 2 == 0 ? target : view).begin();
    View sorted = dee.views().of(doomed).sortedBy(BY_NAME).open();
    Index index = dee.indexes().on(doomed, "name").open();
    List<Shadow> shadows = List.of(Shadow.of(doomed), Shadow.of(sorted));
    for (int step = 0; step < 800; step++) {
      edits.edit(edits.random.nextInt(3) == 0 ? doomed : target);
      shadows.forEach(Shadow::assertInStep);
      assertThat(sorted.stream().toList()).isEqualTo(doomed.stream().sorted(BY_NAME).toList());
      BruteForce.assertIndexIsRight(index);
    }
  }

  @Test
  void transactRefusesAWriteThatGoesRoundTheTransaction() {
    assertThatThrownBy(() -> target.transact(inner -> target.append("d", 0)))
        .hasMessageContaining("write to the transaction");
    assertThat(shadow.takeEvents()).isEmpty();
    target.transact(
        inner -> {
          inner.append("d", 0);
          inner.commit();
        });
    target.append("e", 0);
    assertThat(names(target)).endsWith("c", "d", "e");
  }

  @Test
  void keepsARowAppendedAfterAnotherNewOneWasTakenBack() {
    Model model = dee.items("a");

    model.transact(
        inner -> {
          inner.prepend("x", 0);
          inner.remove(inner.prepend("y", 0));
          inner.append("z", 0);
        });

    assertThat(names(model)).containsExactly("x", "a", "z");
  }

  @Test
  void announcesARemovedRowOfTheTargetWithItsTagAndThenHidesIt() {
    Tag<String> tag = edit.newTag();
    tag.set(target.rowAt(1), "tag");
    List<String> heard = new ArrayList<>();
    Fixture.onRemoved(edit, row -> heard.add(row.getString(0) + " " + tag.get(row).orElseThrow()));

    edit.remove(target.rowAt(1));
    edit.insert(1, "x", 0);

    assertThat(heard).containsExactly("b tag");
    assertThat(edit.seqnum()).isEqualTo(target.seqnum() + 2);
    edit.commit();
    assertThat(names(target)).containsExactly("a", "x", "c");
  }

  @Test
  void evenAnEmptyOneConflictsWithACellSetToItsOwnValue() {
    target.set(target.rowAt(0), "name", "a");

    assertThatThrownBy(edit::commit).isInstanceOf(ConflictException.class);
  }

  @Test
  void itsChangesetsAndColumnNamesNeverReachTheTarget() {
    edit.changeset(() -> edit.renameColumns("x", "y"));

    edit.commit();

    assertThat(edit.target()).isSameAs(target);
    assertThat(target.schema()).isEqualTo(Fixture.ITEMS);
    assertThat(shadow.takeEvents()).isEmpty();
  }

  @Test
  void needsATargetWithASchema() {
    assertThatThrownBy(dee.models().create()::begin).hasMessageContaining("no schema");
  }
}
