package org.dee4j.itests.felix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.dee4j.index.Index;
import org.dee4j.index.IndexStatus.State;
import org.dee4j.model.PluginException;
import org.dee4j.model.Row;
import org.dee4j.view.View;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.Bundle;

/** Analyzers and index kinds that come and go as bundles. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class IndexSwapIT extends FelixTestBase {
  @Test
  public void aBetterRankedAnalyzerTakesOverUntilItLeaves() throws Exception {
    Index index = indexes.on(model, "name").open();
    Bundle better = dropIn("folded", "x", 10);
    await().until(() -> index.count("xpear") == 1);
    better.uninstall();
    assertThat(names(index.lookup("pear"))).containsExactly("green pear");
  }

  @Test
  public void aBetterRankedAnalyzerThatThrowsIsAbandoned() throws Exception {
    Index index = indexes.on(model, "name").open();
    Bundle broken = dropIn("folded", "broken", 10);
    await().until(() -> index.status().state() == State.READY);
    assertThat(index.status().problem().orElseThrow()).contains("out of order");
    index.swapKind("hash");
    assertThat(names(index.search("pear"))).containsExactly("green pear");
    broken.uninstall();
    assertThat(index.status().problem()).isEmpty();
  }

  @Test
  public void withoutItsAnalyzerAnIndexIsSuspendedAndThenResumes() throws Exception {
    Bundle only = dropIn("marks", "x", 0);
    Index index = indexes.on(model, "name").analyzer("marks").open();
    View hits = views().of(model).searching(index, "red").open();
    only.stop();
    assertThat(index.status().state()).isEqualTo(State.SUSPENDED);
    assertThatThrownBy(() -> model.read(() -> index.search("red"))).hasMessageContaining("marks");
    assertThatThrownBy(() -> index.search("red"))
        .isInstanceOf(PluginException.class)
        .hasMessageContainingAll("suspended", "marks");
    model.append("red plum", 3);
    assertThat(names(hits)).containsExactly("red apple");

    CompletableFuture<List<String>> answer = new CompletableFuture<>();
    Thread asker = new Thread(() -> answer.complete(names(index.search("red"))));
    asker.start();
    await().until(() -> asker.getState() == Thread.State.TIMED_WAITING);
    only.start();
    assertThat(answer.get(30, TimeUnit.SECONDS))
        .isEqualTo(names(hits))
        .containsExactly("red apple", "red plum");
  }

  @Test
  public void anIndexOutlivesTheUpdateOfItsKind() throws Exception {
    Index index = indexes.on(model, "name").open();
    WeakReference<ClassLoader> old = loaderOf(bundle("index-tree"));
    bundle("index-tree").update();
    assertThat(names(index.search("pe"))).containsExactly("green pear");
    assertCollected(List.of(old));
  }

  @Test
  public void fiftyUpdatesLeaveNoOldClassLoader() throws Exception {
    Bundle plugin = dropIn("marks", "v0", 0);
    Index index = indexes.on(model, "name").analyzer("marks").open();
    View hits = views().of(model).searching(index, "pear").open();
    List<WeakReference<ClassLoader>> old = new ArrayList<>();
    for (int version = 1; version <= 50; version++) {
      old.add(loaderOf(plugin));
      plugin.update(analyzerJar("marks", "v" + version, 0));
      assertThat(index.count("v" + version + "pear")).isEqualTo(1);
    }
    assertCollected(old);
    assertThat(names(hits)).containsExactly("green pear");
  }

  @Test
  public void underQueriesAndWritesNoAnswerFailsOrIsMixed() throws Exception {
    int rows = 5000;
    model.clear();
    model.appendAll(Collections.nCopies(rows, List.of("word 0", 0)));
    Row kept = model.append("kept", 0);
    Bundle plugin = dropIn("marks", "a", 0);
    Index index = indexes.on(model, "name").analyzer("marks").open();
    View hits = views().of(model).searching(index, "word").open();
    AtomicInteger answers = new AtomicInteger();
    Random random = new Random(1);
    Runnable write =
        () ->
            model.changeset(
                () -> {
                  model.remove(model.rowAt(random.nextInt(rows)));
                  model.insert(random.nextInt(rows), "word " + random.nextInt(100), 0);
                });
    Runnable ask =
        () -> {
          Set<Character> marks = new HashSet<>();
          List<Integer> counts = new ArrayList<>();
          index.forEachTerm(
              (term, found) -> {
                marks.add(term.charAt(0));
                return !term.endsWith("word") || counts.add(found.size());
              });
          assertThat(marks).hasSize(1);
          assertThat(counts).containsExactly(rows);

          // A query from one analyzer would find nothing among the terms of another.
          assertThat(index.search("kept")).containsExactly(kept);
          answers.incrementAndGet();
        };
    AtomicBoolean done = new AtomicBoolean();
    List<CompletableFuture<Void>> load =
        Stream.of(write, ask, ask).map(task -> repeat(task, done)).toList();
    try {
      for (int round = 0; round < 6; round++) {
        int before = answers.get();
        plugin.update(analyzerJar("marks", round % 2 == 0 ? "b" : "a", 0));
        index.swapKind(round % 2 == 0 ? "hash" : "tree");
        Bundle better = dropIn("marks", "c", 1);
        await().until(() -> index.count("cword") == rows);
        better.uninstall();
        await().until(() -> answers.get() > before || load.stream().anyMatch(Future::isDone));
      }
    } finally {
      done.set(true);
    }
    load.forEach(CompletableFuture::join);
    assertThat(index.search("word").size()).isEqualTo(hits.size()).isEqualTo(rows);
  }

  private static CompletableFuture<Void> repeat(Runnable task, AtomicBoolean done) {
    return CompletableFuture.runAsync(
        () -> {
          while (!done.get()) {
            task.run();
          }
        },
        loop -> new Thread(loop).start());
  }

  @Test
  public void withNoOtherToServeAnAnalyzerThatThrowsLeavesRowsOut() throws Exception {
    Bundle only = dropIn("marks", "x", 0);
    Index index = indexes.on(model, "name").analyzer("marks").open();
    only.update(analyzerJar("marks", "broken", 0));
    assertThat(index.lookup("xpear")).isEmpty();
    assertThat(index.status().failedRows()).isEqualTo(2);
    only.update(analyzerJar("marks", "y", 0));
    assertThat(index.count("ypear")).isEqualTo(1);
  }
}
