package org.dee4j.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.dee4j.itests.Fixture.BY_NAME;
import static org.dee4j.itests.Fixture.ITEMS;
import static org.dee4j.itests.Fixture.fill;
import static org.dee4j.itests.Fixture.names;
import static org.dee4j.itests.Fixture.onAdded;
import static org.dee4j.itests.Fixture.onRemoved;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.dee4j.index.Index;
import org.dee4j.model.ForwardingModel;
import org.dee4j.model.Model;
import org.dee4j.model.ModelListener;
import org.dee4j.model.Row;
import org.dee4j.model.Subscription;
import org.dee4j.model.Tag;
import org.dee4j.view.View;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What listeners may and may not do, and when they hear. */
class ListenerTest {
  @RegisterExtension final Fixture dee = new Fixture();

  @Test
  void hearsOfARowWhenEveryViewAndIndexHasIt() {
    Model model = dee.items();
    View early = dee.views().of(model).open();
    List<Supplier<Integer>> counts = new ArrayList<>();
    List<Integer> seen = new ArrayList<>();
    onAdded(model, row -> counts.forEach(count -> seen.add(count.get())));
    onAdded(early, row -> counts.forEach(count -> seen.add(count.get())));
    View late = dee.views().of(model).sortedBy(BY_NAME).open();
    Index index = dee.indexes().on(late, "name").open();
    counts.addAll(List.of(late::size, () -> index.count("a")));
    model.append("a", 0);
    assertThat(seen).containsExactly(1, 1, 1, 1);
  }

  @Test
  void hearsOfARemovalWhileEveryViewAndIndexStillHasTheRow() {
    Model model = dee.items("a");
    View first = dee.views().of(model).open();
    Index index = dee.indexes().on(model, "name").open();
    View second = dee.views().of(model).open();
    List<Object> seen = new ArrayList<>();
    onRemoved(second, row -> seen.addAll(List.of(first.positionOf(row), index.count("a"))));
    model.clear();
    assertThat(seen).containsExactly(0, 1);
  }

  @Test
  void harmsNobodyByThrowing() {
    Model model = dee.items();
    onAdded(
        model,
        row -> {
          throw new NoClassDefFoundError("gone");
        });
    Shadow shadow = Shadow.of(model);
    fill(model, "a", "b");
    shadow.assertInStep();
    assertThat(dee.takeWarnings()).hasSize(2).allMatch(warning -> warning.contains("gone"));
  }

  @Test
  void isRefusedEveryWriteToAnyModel() {
    Model model = dee.items("a");
    Model other = dee.items();
    View view = dee.views().of(other).open();
    Index index = dee.indexes().on(other, "name").open();
    List<Throwable> refusals = new ArrayList<>();
    List<Runnable> writes =
        List.of(
            () -> model.append("b", 0),
            () -> model.remove(model.rowAt(0)),
            () -> other.append("b", 0),
            () -> other.changeset(() -> {}),
            () -> other.transact(edit -> {}),
            () -> other.swapBackend("list"),
            () -> view.setFilter(row -> false),
            () -> index.swapKind("hash"),
            () -> dee.views().of(model).open(),
            () -> dee.indexes().on(model, "name").open());
    Runnable tryAll = () -> writes.forEach(write -> refusals.add(catchThrowable(write::run)));

    model.read(
        () -> {
          tryAll.run();
          return true;
        });
    onRemoved(model, row -> tryAll.run());
    model.changeset(model::clear);
    assertThat(refusals)
        .hasSize(2 * writes.size())
        .allSatisfy(refusal -> assertThat(refusal).hasMessageContaining("Model.defer"));
    assertThat(model.size() + other.size()).isZero();
  }

  @Test
  void defersWritesUntilTheLockIsReleasedWithoutGrowingTheStack() {
    Model model = dee.items();
    Shadow shadow = Shadow.of(model);
    onAdded(
        model,
        row -> {
          if (model.size() < 20_000) {
            model.defer(() -> model.append("next", 0));
          }
        });
    model.changeset(() -> model.append("first", 0));
    assertThat(shadow.takeEvents()).startsWith("{", "added first 0", "}", "added next 1");
    assertThat(model.size()).isEqualTo(20_000);
  }

  @Test
  void aDeferredTaskThatThrowsIsLoggedAndTheNextStillRuns() {
    Model model = dee.items();
    model.changeset(
        () -> {
          model.defer(() -> model.append("a", "bad"));
          model.defer(() -> model.append("b", 0));
        });
    assertThat(names(model)).containsExactly("b");
    assertThat(dee.takeWarnings()).singleElement().asString().contains("deferred", "bad");
  }

  @Test
  void maySetTagsUnsubscribeAndClose() {
    Model model = dee.items();
    View view = dee.views().of(model).open();
    Tag<Integer> tag = model.newTag();
    List<Subscription> later = new ArrayList<>();
    onAdded(
        model,
        row -> {
          tag.set(row, view.size());
          later.forEach(Subscription::close);
          view.close();
        });
    later.add(onAdded(model, row -> tag.set(row, -1)));
    assertThat(tag.get(model.append("a", 0))).contains(1);
    assertThat(view.isClosed()).isTrue();
  }

  @Test
  void aViewOrIndexOpenedInsideAChangesetHoldsEachRowOnce() {
    Model model = dee.items();
    List<View> views = new ArrayList<>();
    List<Index> indexes = new ArrayList<>();
    List<Shadow> shadows = new ArrayList<>();
    model.changeset(
        () -> {
          model.append("a", 0);
          views.add(dee.views().of(model).open());
          indexes.add(dee.indexes().on(model, "name").open());
          shadows.add(Shadow.of(views.get(0)));
          model.append("a", 1);
        });
    model.changeset(() -> {});
    assertThat(names(views.get(0))).containsExactly("a", "a");
    assertThat(indexes.get(0).count("a")).isEqualTo(2);
    assertThat(shadows.get(0).takeEvents()).containsExactly("added a 1", "{", "}");
  }

  @Test
  void hearsOfASchemaThatComesLate() {
    Model model = dee.models().create();
    Shadow view = Shadow.of(dee.views().of(model).open());
    assertThat(model.hasSchema()).isFalse();
    assertThatThrownBy(() -> model.append("a", 0)).hasMessageContaining("no schema");
    model.setSchema(ITEMS);
    model.append("a", 0);
    assertThat(view.takeEvents()).containsExactly("schema name:s, size:i", "added a 0");
  }

  @Test
  void aForwardingModelSeesEveryAppendAndCarriesViews() {
    Model shouting =
        new ForwardingModel(dee.items()) {
          @Override
          public Row insert(int position, Object... values) {
            return super.insert(position, values[0] + "!", values[1]);
          }
        };
    View view = dee.views().of(shouting).open();
    shouting.append("a", 0);
    assertThat(names(view)).containsExactly("a!");
    assertThat(view.source()).isSameAs(shouting);
  }

  @Test
  void oneThatSubscribesDuringARemovalHearsOfIt() {
    Model model = dee.items("a", "b");
    List<Row> copy = new ArrayList<>();
    onRemoved(
        dee.views().of(model).open(),
        leaving -> {
          model.forEach(copy::add);
          onRemoved(model, copy::remove);
        });
    model.remove(model.rowAt(0));
    assertThat(names(copy)).containsExactly("b");
  }

  @Test
  void aTaskThatATaskDefersWaitsItsTurn() {
    Model model = dee.items();
    model.changeset(
        () -> {
          model.defer(() -> model.defer(() -> model.append("second", 0)));
          model.defer(() -> model.append("first", 0));
        });
    assertThat(names(model)).containsExactly("first", "second");
  }

  @Test
  void hearsOfAChangeWhenTheRowItsSeqnumAndItsIndexHaveIt() {
    Model model = dee.items("old");
    List<Index> later = new ArrayList<>();
    List<Object> seen = new ArrayList<>();
    model.subscribe(
        new ModelListener() {
          @Override
          public void rowChanged(Row row, int position) {
            seen.addAll(List.of(row.getString(0), model.seqnum(), later.get(0).count("new")));
          }
        });
    later.add(dee.indexes().on(model, "name").open());

    model.set(model.rowAt(0), "name", "new");

    assertThat(seen).containsExactly("new", 2L, 1);
  }
}
