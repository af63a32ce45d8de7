package org.dee4j.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dee4j.itests.Fixture.fill;
import static org.dee4j.itests.Fixture.names;
import static org.dee4j.itests.Fixture.pass;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.dee4j.analysis.Analyzer;
import org.dee4j.index.Index;
import org.dee4j.index.IndexStatus;
import org.dee4j.model.Model;
import org.dee4j.model.PluginException;
import org.dee4j.model.Row;
import org.dee4j.model.Tag;
import org.dee4j.view.View;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Analyzers, kinds and back ends that are swapped by hand, or that fail. */
class SwapTest {
  private static final Analyzer WHOLE = (text, tokens) -> tokens.accept(text);
  private static final Analyzer FUSSY =
      (text, tokens) -> {
        tokens.accept(text);
        if (text.contains("poison")) {
          throw new IllegalStateException("out of order");
        }
      };

  @RegisterExtension final Fixture dee = new Fixture();
  private final Model model = dee.items("red apple", "pear");

  @Test
  void queriesAndWritesGoOnDuringABuildWhichCatchesUp() {
    Index index = dee.indexes().on(model, "name").open();
    CountDownLatch building = new CountDownLatch(1);
    CountDownLatch release = new CountDownLatch(1);
    Analyzer slow =
        (text, tokens) -> {
          building.countDown();
          pass(release);
          tokens.accept(text);
        };
    CompletableFuture<Void> swap = dee.inThread(() -> index.swapAnalyzer(slow));
    pass(building);
    model.remove(model.rowAt(0));
    model.append("green apple", 0);
    model.set(model.rowAt(0), "name", "ripe pear");
    model.appendAll(Collections.nCopies(2000, List.of("plum", 0)));
    assertThat(names(index.search("apple"))).containsExactly("green apple");
    assertThat(index.status().state()).isEqualTo(IndexStatus.State.REBUILDING);
    release.countDown();
    swap.join();
    assertThat(names(index.lookup("ripe pear"))).containsExactly("ripe pear");
    assertThat(index.status().state()).isEqualTo(IndexStatus.State.READY);
    BruteForce.assertIndexIsRight(index);
  }

  @Test
  void aBuildThatThrowsIsAbandonedAndTheOldIndexServes() {
    model.append("poison", 0);
    Index index = dee.indexes().on(model, "name").open();
    IndexStatus before = index.status();
    assertThatThrownBy(() -> index.swapAnalyzer(FUSSY))
        .isInstanceOf(PluginException.class)
        .hasMessageContaining("out of order");
    assertThatThrownBy(() -> index.swapKind("heap")).hasMessageContaining("heap");
    assertThat(index.status()).isEqualTo(before);
    assertThat(names(index.search("app"))).containsExactly("red apple");
  }

  @Test
  void aLaterRowThatThrowsIsLeftOutAndCountedAndBlocksNoSwap() {
    Index index = dee.indexes().on(model, "name").analyzer(FUSSY).open();
    model.set(model.rowAt(1), "name", "poison");
    assertThat(names(model)).contains("poison");
    assertThat(dee.takeWarnings()).singleElement().asString().contains("left out", "out of order");
    assertThat(index.status()).extracting("terms", "rows", "failedRows").containsExactly(1, 1, 1);
    index.swapKind("hash");
    assertThat(index.status()).extracting("terms", "rows", "failedRows").containsExactly(1, 1, 1);
    assertThatThrownBy(() -> index.search("poison"))
        .hasMessageContainingAll("query", "out of order");
    index.swapAnalyzer(WHOLE);
    assertThat(index.status()).extracting("terms", "rows", "failedRows").containsExactly(2, 2, 0);
  }

  @Test
  void aBackEndIsSwappedUnderWritesWithNoEventAndNoHandleLost() {
    model.appendAll(Collections.nCopies(3000, List.of("filler", 0)));
    Row kept = model.rowAt(0);
    Tag<String> tag = model.newTag();
    tag.set(kept, "tag");
    View rest = dee.views().of(model).where(row -> !row.equals(kept)).open();
    Index index = dee.indexes().on(model, "name").open();
    Shadow shadow = Shadow.of(model);
    Random random = new Random(1);
    AtomicInteger edits = new AtomicInteger();
    AtomicBoolean done = new AtomicBoolean();
    CompletableFuture<Void> writer =
        dee.inThread(
            () -> {
              while (!done.get()) {
                rest.remove(rest.rowAt(random.nextInt(3000)));
                rest.move(rest.insert(random.nextInt(3000), "new", 0), random.nextInt(3000));
                rest.set(rest.rowAt(random.nextInt(3000)), "size", edits.incrementAndGet());
                rest.setRow(rest.rowAt(random.nextInt(3000)), "set", edits.get());
              }
            });
    for (int swaps = 0; swaps < 20 || (edits.get() < 2000 && !writer.isDone()); swaps++) {
      String backend = swaps % 2 == 0 ? "list" : "memory";
      model.swapBackend(backend);
      assertThat(rest.backend()).isEqualTo(backend);
    }
    done.set(true);
    writer.join();
    shadow.assertInStep();
    BruteForce.assertIndexIsRight(index);
    assertThat(tag.get(kept)).contains("tag");
  }

  @Test
  void aBackEndThatFailsDuringTheCopyIsAbandoned() {
    model.append("third", 0);
    assertThatThrownBy(() -> model.swapBackend("failing")).hasMessageContaining("out of room");
    assertThatThrownBy(() -> model.swapBackend("tape")).hasMessageContainingAll("tape", "memory");
    model.append("fourth", 0);
    assertThat(model.backend()).isEqualTo("memory");
    assertThat(names(model)).containsExactly("red apple", "pear", "third", "fourth");
  }

  @Test
  void aBackEndThatFailsInACommitLosesNoPartOfIt() {
    model.swapBackend("failing");
    model.transact(edit -> fill(edit, "third", "fourth"));
    assertThat(dee.takeWarnings()).singleElement().asString().contains("out of room");
    model.swapBackend("memory");
    assertThat(names(model)).containsExactly("red apple", "pear", "third", "fourth");
  }

  @Test
  void aBadRowThatIsWrittenDuringABuildIsLeftOutLikeAnyLaterOne() {
    Index index = dee.indexes().on(model, "name").open();
    AtomicBoolean written = new AtomicBoolean();
    index.swapAnalyzer(
        (text, tokens) -> {
          if (!written.getAndSet(true)) {
            dee.inThread(() -> model.append("poison", 0)).join();
          }
          FUSSY.tokenize(text, tokens);
        });
    assertThat(index.status()).extracting("rows", "failedRows").containsExactly(2, 1);
  }
}
