package org.dee4j.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dee4j.itests.Fixture.BY_NAME;
import static org.dee4j.itests.Fixture.assertCollected;
import static org.dee4j.itests.Fixture.fill;
import static org.dee4j.itests.Fixture.names;

import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.dee4j.index.Index;
import org.dee4j.model.Model;
import org.dee4j.model.ModelListener;
import org.dee4j.model.Row;
import org.dee4j.model.StaleRowException;
import org.dee4j.model.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is closed, removed or dropped can be collected while its model lives on. */
class ReachabilityTest {
  @RegisterExtension final Fixture dee = new Fixture();
  private final Model model = dee.items("a");

  @Test
  void aClosedViewIndexOrTag() throws Exception {
    List<Supplier<AutoCloseable>> openers =
        List.of(
            () -> dee.views().of(model).sortedBy(BY_NAME).open(),
            () -> dee.indexes().on(model, "name").open(),
            model::newTag,
            () -> model.subscribe(new ModelListener() {}));
    for (Supplier<AutoCloseable> opener : openers) {
      AutoCloseable thing = opener.get();
      WeakReference<?> reference = new WeakReference<>(thing);
      thing.close();
      thing = null;
      assertCollected(reference);
    }
  }

  @Test
  void aRemovedRowsValuesTermsAndTagsEvenIfItsHandleIsKept() {
    Index index = dee.indexes().on(model, "name").analyzer("key").open();
    Tag<Object> tag = model.newTag();
    Row row = dee.views().of(model).sortedBy(BY_NAME).open().append(new String("b"), 0);
    tag.set(row, new Object());
    List<WeakReference<?>> references =
        List.of(new WeakReference<>(row.get(0)), new WeakReference<>(tag.get(row).get()));
    model.remove(row);
    references.forEach(Fixture::assertCollected);
    assertThat(row.isRemoved()).isTrue();
    assertThat(index.count("a")).isEqualTo(1);
  }

  @Test
  void aDroppedTransaction() {
    assertCollected(new WeakReference<>(fill(model.begin(), "b")));
    assertThat(names(fill(model, "c"))).containsExactly("a", "c");
  }

  @Test
  void aDroppedModelWithAllThatIsBuiltOnIt() {
    assertCollected(
        new WeakReference<>(
            dee.indexes().on(dee.views().of(dee.items("a")).open(), "name").open()));
  }

  @Test
  void theTagsOfAClosedModelAreDestroyed() {
    List<String> destroyed = new ArrayList<>();
    Row row = model.rowAt(0);
    model.<String>newTag(destroyed::add).set(row, "tag");
    model.close();
    assertThat(destroyed).containsExactly("tag");
    assertThatThrownBy(() -> row.get(0)).isInstanceOf(StaleRowException.class);
  }

  /** Were they kept, the 200,000 terms would take over 20 MB. */
  @ParameterizedTest
  @ValueSource(strings = {"hash", "tree"})
  void theTermsThatARewrittenRowOnceHad(String kind) {
    Index index = dee.indexes().on(model, "name").analyzer("key").kind(kind).open();
    Row row = model.rowAt(0);
    String stem = "x".repeat(100);
    long before = heapInUse();

    for (int i = 0; i < 200_000; i++) {
      model.set(row, 0, i + stem);
    }

    assertThat(heapInUse() - before).isLessThan(4 << 20);
    assertThat(index.lookupOne(199_999 + stem)).contains(row);
  }

  private static long heapInUse() {
    assertCollected(new WeakReference<>(new Object()));
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
