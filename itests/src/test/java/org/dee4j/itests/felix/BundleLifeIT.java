package org.dee4j.itests.felix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import org.dee4j.index.Index;
import org.dee4j.itests.ListBackend;
import org.dee4j.model.Model;
import org.dee4j.model.ModelListener;
import org.dee4j.model.Models;
import org.dee4j.model.Row;
import org.dee4j.model.Schema;
import org.dee4j.model.StorageException;
import org.dee4j.model.Tag;
import org.dee4j.spi.Backend;
import org.dee4j.spi.RowStore;
import org.dee4j.view.Orders;
import org.dee4j.view.View;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerMethod;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/** Back ends, views, users and the runtime itself, stopping and starting. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerMethod.class)
public class BundleLifeIT extends FelixTestBase {
  @Test
  public void rowsHandlesAndTagsOutliveTheirBackEnd() throws Exception {
    Bundle backend = bundle("sequence-model");
    Row apple = model.rowAt(0);
    Tag<String> tag = model.newTag();
    tag.set(apple, "tag");
    View sorted = views().of(model).sortedBy(Orders.by(model.column("name"))).open();
    long seqnum = model.seqnum();
    WeakReference<ClassLoader> old = loaderOf(backend);

    backend.stop();
    assertThatThrownBy(() -> models.create(Schema.of("s"))).hasMessageContaining("memory");
    model.append("blue plum", 3);
    backend.start();
    model.set(apple, "name", "an apple");
    backend.update();

    assertCollected(List.of(old));
    assertThat(names(model)).containsExactly("an apple", "green pear", "blue plum");
    assertThat(names(sorted)).containsExactly("an apple", "blue plum", "green pear");
    assertThat(tag.get(apple)).contains("tag");
    assertThat(model.seqnum()).isEqualTo(seqnum + 2);
  }

  @Test
  public void aModelCanGetItsColumnsWhileItsBackEndIsAway() throws Exception {
    try (Model late = models.create()) {
      bundle("sequence-model").stop();
      late.setSchema(Schema.of("name:s", "size:t"));
      Row plum = late.append("blue plum", 3);
      bundle("sequence-model").start();
      late.swapBackend(Models.MEMORY);

      assertThat(plum.getString("name")).isEqualTo("blue plum");
      assertThat(plum.getLong(1)).isEqualTo(3);
    }
  }

  @Test
  public void aBetterRankedBackEndTakesTheRowsAndGivesThemBack() {
    List<RowStore> stores = new CopyOnWriteArrayList<>();
    Backend better =
        columns -> {
          stores.add(new ListBackend.ListStore());
          return stores.get(0);
        };
    ServiceRegistration<Backend> service =
        context.registerService(
            Backend.class,
            better,
            FrameworkUtil.asDictionary(Map.of("dee.name", "memory", "service.ranking", 1)));
    await().until(() -> model.read(() -> !stores.isEmpty() && stores.get(0).size() == 2));
    service.unregister();
    model.append("blue plum", 3);
    assertThat(stores.get(0).size()).isEqualTo(2);
    assertThat(names(model)).containsExactly("red apple", "green pear", "blue plum");
  }

  @Test
  public void viewsCloseWithTheirBundleAndNamedOnesReturn() throws Exception {
    View large = views().of(model).where(row -> false).open();
    catalog.add("large", large);
    catalog.add("words", indexes.on(large, "name").open());
    catalog.add(
        "found",
        views()
            .of(large)
            .searching(catalog.index("words"), "p")
            .sortedBy(Orders.by(model.column("name")))
            .open());
    catalog.add("unwanted", views().of(model).open());
    large.setFilter(row -> row.getInt("size") > 1);
    List<String> told = new ArrayList<>();
    large.subscribe(
        new ModelListener() {
          @Override
          public void closed() {
            told.add("closed");
          }
        });
    large = null;
    Bundle provider = bundle("filter-model");
    WeakReference<ClassLoader> old = loaderOf(provider);

    provider.stop();
    assertThat(told).containsExactly("closed");
    assertThat(published(Model.class, "large")).isEmpty();
    assertThatThrownBy(() -> catalog.model("found")).hasMessageContaining("filter-model");
    catalog.close("unwanted");
    model.append("blue plum", 3);
    provider.update();
    assertCollected(List.of(old));
    provider.start();

    assertThat(catalog.models().keySet()).containsExactly("found", "large");
    assertThat(names(catalog.model("found"))).containsExactly("blue plum", "green pear");
    assertThat(catalog.index("words").model()).isSameAs(catalog.model("large"));
  }

  @Test
  public void namedThingsAreServicesUntilTheyClose() throws Exception {
    catalog.add("fruit", model);
    catalog.add("all", views().of(model).open());
    catalog.add("words", indexes.on(model, "name").open());
    assertThat(published(Model.class, "fruit")).containsExactly(model);
    assertThat(published(View.class, "all")).hasSize(1);
    assertThat(published(Index.class, "words")).containsExactly(catalog.index("words"));
    model.close();
    assertThat(published(Model.class, "*")).isEmpty();
    assertThat(published(Index.class, "*")).isEmpty();
  }

  @Test
  public void aBundleThatLeavesThingsOpenIsStillCollected() throws Exception {
    catalog.add("fruit", model);
    View others = views().of(model).where(Predicate.not(Row::isRemoved)).open();
    Tag<String> othersTag = model.newTag();
    Bundle careless = dropIn("careless", "careless", 0);
    WeakReference<ClassLoader> loader = loaderOf(careless);
    careless.uninstall();
    assertCollected(List.of(loader));
    Row plum = model.append("blue plum", 3);
    assertThat(others.contains(plum)).isTrue();
    assertThat(othersTag.get(plum)).isEmpty();
  }

  @Test
  public void theRuntimeClosesItsModelsAndEndsItsThreads() throws Exception {
    Index index = indexes.on(model, "name").open();
    bundle("text-analyzer").update();
    assertThat(index.count("pear")).isEqualTo(1);
    bundle("model-runtime").stop();
    assertThat(List.of(model.isClosed(), index.isClosed())).containsOnly(true);
    await()
        .until(
            () ->
                Thread.getAllStackTraces().keySet().stream()
                    .noneMatch(t -> t.getName().startsWith("dee4j")));
  }

  @Test
  public void aDurableModelIsReadOnlyWhileItsBackEndIsAwayAndLosesNothing() throws Exception {
    catalog.add("fruit", model);
    model.swapBackend("durable");
    Row plum = model.prepend("blue plum", 3);
    Bundle backend = bundle("durable-model");
    WeakReference<ClassLoader> old = loaderOf(backend);
    backend.stop();
    assertThatThrownBy(() -> model.append("refused", 4))
        .isInstanceOf(StorageException.class)
        .hasMessageContaining("stopped");
    assertThat(plum.getString("name")).isEqualTo("blue plum");
    backend.start();
    model.set(plum, "name", "ripe plum");
    backend.update();
    model.remove(model.rowAt(1));
    assertCollected(List.of(old));
    model.close();
    assertThat(names(catalog.open("fruit"))).containsExactly("ripe plum", "green pear");
    catalog.drop("fruit");
  }

  @Test
  public void aDurableModelThatAnotherHidesIsNotDropped() throws Exception {
    catalog.create("fruit", model.schema(), "durable").append("precious", 1);
    catalog.close("fruit");
    bundle("durable-model").stop();
    catalog.add("fruit", model);
    bundle("durable-model").start();
    assertThatThrownBy(() -> catalog.drop("fruit")).hasMessageContaining("hides");
    model.close();
    assertThat(names(catalog.open("fruit"))).containsExactly("precious");
    catalog.drop("fruit");
  }
}
