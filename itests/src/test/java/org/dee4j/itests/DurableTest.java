package org.dee4j.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.awaitility.Awaitility.await;
import static org.dee4j.itests.Fixture.BY_NAME;
import static org.dee4j.itests.Fixture.ITEMS;
import static org.dee4j.itests.Fixture.fill;
import static org.dee4j.itests.Fixture.names;
import static org.dee4j.itests.Fixture.values;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.dee4j.Catalog;
import org.dee4j.Dee4j;
import org.dee4j.index.Index;
import org.dee4j.model.Model;
import org.dee4j.model.StorageException;
import org.dee4j.view.View;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Durable models in the catalog. */
class DurableTest {
  @RegisterExtension final Fixture dee = new Fixture();

  private Model create(String... names) {
    return fill(dee.catalog().create("m", ITEMS, "durable"), names);
  }

  @Test
  void rowsNamesAndSeqnumReturnAtTheNextStartWithNoFlush() {
    Model model = create();
    RandomEdits edits = new RandomEdits(1);
    IntStream.range(0, 500).forEach(step -> edits.edit(model));
    model.renameColumns("title", "size");
    List<Object> before = List.of(values(model), model.schema(), model.seqnum(), "durable");
    dee.restart();
    Model again = dee.catalog().models().get("m");
    assertThat(List.of(values(again), again.schema(), again.seqnum(), again.backend()))
        .isEqualTo(before);
    again.prepend("new", 0);
    assertThat(again.size()).isEqualTo(((List<?>) before.get(0)).size() + 1);
  }

  @Test
  void changesReachTheDiskByThemselves() throws IOException {
    Model model = create();
    long empty = dee.bytesOnDisk();
    model.append("x".repeat(100_000), 0);
    await().until(() -> dee.bytesOnDisk() > empty + 50_000);
  }

  @Test
  void aClosedModelKeepsItsNameUntilItIsDropped() {
    create("a").close();
    Catalog catalog = dee.catalog();
    assertThatThrownBy(() -> catalog.model("m")).hasMessageContaining("closed");
    assertThatThrownBy(() -> catalog.add("m", dee.items())).hasMessageContaining("durable");
    assertThat(names(catalog.open("m"))).containsExactly("a");
    catalog.drop("m");
    assertThatThrownBy(() -> catalog.drop("m")).hasMessageContaining("no durable model");
    dee.restart();
    assertThat(dee.catalog().contains("m")).isFalse();
  }

  @Test
  void isListedAsClosedFromItsClosingUntilItIsOpenedOrDropped() {
    Catalog catalog = dee.catalog();
    Model model = create();
    catalog.create("a", ITEMS, "durable").close();
    catalog.create("in memory", ITEMS, "memory").close();
    assertThat(catalog.closedModels()).containsExactly("a");

    model.close();
    assertThat(catalog.closedModels()).containsExactly("a", "m");

    catalog.open("m");
    catalog.drop("a");
    assertThat(catalog.closedModels()).isEmpty();
  }

  @Test
  void anotherInstanceIsRefusedTheModelUntilTheFirstClosesIt() {
    Model first = create("a");
    try (Dee4j second = Dee4j.open()) {
      assertThat(dee.takeWarnings()).singleElement().asString().contains("\"m\"");
      assertThatThrownBy(() -> second.catalog().model("m")).isInstanceOf(StorageException.class);
      assertThatThrownBy(() -> second.catalog().drop("m")).isInstanceOf(StorageException.class);
      assertThatThrownBy(() -> second.catalog().create("m", ITEMS, "durable"))
          .hasMessageContaining("taken");
      first.close();
      assertThat(names(second.catalog().model("m"))).containsExactly("a");
    }
  }

  @Test
  void aModelWithoutANameCannotBeDurable() {
    assertThatThrownBy(() -> dee.models().create(ITEMS, "durable"))
        .hasMessageContaining("needs a name");
    Model model = dee.items("a");
    assertThatThrownBy(() -> model.swapBackend("durable")).hasMessageContaining("needs a name");
    assertThat(model.backend()).isEqualTo("memory");
  }

  @Test
  void aModelIsSwappedBothWaysUnderWritesAndOnlyTheLastDurableStateReturns() {
    Model model = dee.items();
    dee.catalog().add("m", model);
    View sorted = dee.views().of(model).sortedBy(BY_NAME).open();
    Index index = dee.indexes().on(model, "name").open();
    Shadow shadow = Shadow.of(sorted);
    RandomEdits edits = new RandomEdits(1);
    AtomicBoolean done = new AtomicBoolean();
    CompletableFuture<Void> writer =
        dee.inThread(
            () -> {
              while (!done.get()) {
                edits.edit(model);
              }
            });
    for (int round = 0; round < 5; round++) {
      model.swapBackend("durable");
      model.swapBackend("memory");
      assertThatThrownBy(() -> dee.catalog().drop("m")).hasMessageContaining("no durable model");
    }
    model.swapBackend("durable");
    done.set(true);
    writer.join();
    shadow.assertInStep();
    BruteForce.assertIndexIsRight(index);
    List<List<Object>> last = values(model);
    dee.restart();
    assertThat(values(dee.catalog().model("m"))).isEqualTo(last);
  }

  @Test
  void aFlushFromAListenerIsRefused() {
    Model model = create();
    List<Throwable> refusals = new ArrayList<>();
    Fixture.onAdded(model, row -> refusals.add(catchThrowable(model::flush)));
    model.append("a", 0);
    assertThat(refusals).singleElement().asString().contains("Model.defer");
  }
}
