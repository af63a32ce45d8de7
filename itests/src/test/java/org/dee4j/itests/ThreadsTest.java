package org.dee4j.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.awaitility.Awaitility.await;
import static org.dee4j.itests.Fixture.BY_SIZE;
import static org.dee4j.itests.Fixture.names;
import static org.dee4j.itests.Fixture.onAdded;
import static org.dee4j.itests.Fixture.pass;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dee4j.index.Index;
import org.dee4j.model.Model;
import org.dee4j.model.Row;
import org.dee4j.model.Schema;
import org.dee4j.model.StaleRowException;
import org.dee4j.view.View;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The thread contract. */
class ThreadsTest {
  @RegisterExtension final Fixture dee = new Fixture();

  @Test
  void readersDoNotBlockEachOther() {
    Model model = dee.items("a");
    CountDownLatch bothInside = new CountDownLatch(2);
    Supplier<Integer> meet =
        () -> {
          bothInside.countDown();
          pass(bothInside);
          return model.size();
        };
    CompletableFuture<Void> other = dee.inThread(() -> model.read(meet));
    assertThat(model.read(meet)).isEqualTo(1);
    other.join();
  }

  @Test
  void noWriteIsLostAmongWritersAndReaders() {
    Model model = dee.items("counter");
    Row counter = model.rowAt(0);
    View sorted = dee.views().of(model).sortedBy(BY_SIZE).open();
    Index index = dee.indexes().on(model, "name").open();
    Shadow shadow = Shadow.of(sorted);
    Runnable writer =
        () -> {
          for (int i = 0; i < 1000; i++) {
            model.append("word " + i, i);
            model.transact(edit -> edit.set(counter, "size", counter.getInt("size") + 1));
            assertThat(model.read(() -> sorted.size() - index.count("word"))).isEqualTo(1);
          }
        };
    Stream.generate(() -> dee.inThread(writer)).limit(4).toList().forEach(CompletableFuture::join);
    assertThat(List.of(model.size(), counter.getInt("size"))).containsExactly(4001, 4000);
    shadow.assertInStep();
  }

  @Test
  void aCellReadWithoutALockNeverShowsHalfAChangesetOrAnotherRow() {
    Model model = dee.models().create(Schema.of("text:s", "whole:x", "real:d"));
    Row kept = model.append("settled", 1, 1.0);
    AtomicReference<Row> passing = new AtomicReference<>(model.append("0", 0, 0.0));
    CompletableFuture<Void> writer =
        dee.inThread(
            () -> {
              for (int i = 1; i < 100_000; i++) {
                model.changeset(
                    () -> {
                      model.setRow(kept, "midway", -1, -1.0);
                      model.setRow(kept, "settled", 1, 1.0);
                    });
                model.remove(passing.get());
                passing.set(model.append("" + i, i, i));
                model.append("growth", 0, 0.0);
              }
            });
    while (!writer.isDone()) {
      assertThat(kept.getString(0) + kept.getLong(1) + kept.getDouble(2)).isEqualTo("settled11.0");
      Row row = passing.get();
      try {
        assertThat(row.getString(0)).isEqualTo("" + row.getLong(1));
      } catch (StaleRowException removedMeanwhile) {
        assertThat(row.isRemoved()).isTrue();
      }
    }
    writer.join();
  }

  @Test
  void twoModelsFeedEachOtherThroughDeferredWrites() {
    List<Model> models = List.of(dee.items(), dee.items());
    List<CompletableFuture<Void>> writers = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      Model other = models.get(1 - i);
      onAdded(
          models.get(i),
          row -> {
            if (row.getString("name").equals("own")) {
              other.defer(() -> other.append("echo", 0));
            }
          });
    }
    for (Model model : models) {
      writers.add(
          dee.inThread(() -> IntStream.range(0, 5000).forEach(i -> model.append("own", i))));
    }
    writers.forEach(CompletableFuture::join);
    assertThat(models).allSatisfy(model -> assertThat(model.size()).isEqualTo(10_000));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void ofListenersThatReadEachOthersModelsInARingOneThrows(int ring) {
    List<Model> models = Stream.generate(dee::items).limit(ring).toList();
    CountDownLatch allInside = new CountDownLatch(ring);
    AtomicInteger reads = new AtomicInteger();
    for (int i = 0; i < ring; i++) {
      Model next = models.get((i + 1) % ring);
      onAdded(
          models.get(i),
          row -> {
            allInside.countDown();
            pass(allInside);
            reads.addAndGet(next.size());
          });
    }
    models.stream()
        .map(model -> dee.inThread(() -> model.append("a", 0)))
        .toList()
        .forEach(CompletableFuture::join);
    assertThat(reads).hasValue(ring - 1);
    assertThat(dee.takeWarnings()).singleElement().asString().contains("deadlock", "Model.defer");
  }

  @Test
  void aChangesetThatWritesToAModelWhoseReaderWaitsForItDoesNotDeadlock() {
    Model first = dee.items();
    Model second = dee.items();
    CountDownLatch bothInside = new CountDownLatch(2);
    Runnable meet =
        () -> {
          bothInside.countDown();
          pass(bothInside);
        };
    Supplier<Integer> readBoth =
        () -> {
          meet.run();
          return first.size();
        };
    Runnable writeBoth =
        () -> {
          meet.run();
          second.append("a", 0);
        };
    List<CompletableFuture<Void>> sides =
        List.of(
            dee.inThread(() -> second.read(readBoth)),
            dee.inThread(() -> first.changeset(writeBoth)));
    assertThat(sides.stream().map(side -> catchThrowable(side::join)).filter(Objects::nonNull))
        .singleElement()
        .asString()
        .contains("deadlock");
  }

  @Test
  void aListenerWaitsForAnotherModelThatIsMerelyBusy() {
    Model model = dee.items();
    Model busy = dee.items();
    CountDownLatch inside = new CountDownLatch(1);
    Thread listenerThread = Thread.currentThread();
    AtomicBoolean reading = new AtomicBoolean();
    CompletableFuture<Void> writer =
        dee.inThread(
            () ->
                busy.changeset(
                    () -> {
                      inside.countDown();
                      await()
                          .until(
                              () ->
                                  reading.get()
                                      && listenerThread.getState() == Thread.State.TIMED_WAITING);
                      busy.append("late", 0);
                    }));
    pass(inside);
    List<String> seen = new ArrayList<>();
    onAdded(
        model,
        row -> {
          reading.set(true);
          seen.addAll(names(busy));
        });
    model.append("a", 0);
    writer.join();
    assertThat(seen).containsExactly("late");
  }

  @Test
  void aNestedWriteIsNotStarvedByReadersThatAlwaysOverlap() {
    Model outer = dee.items();
    Model busy = dee.items();
    Supplier<Boolean> slowRead =
        () -> {
          LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
          return busy.isEmpty();
        };
    AtomicInteger reads = new AtomicInteger();
    Runnable readUntilWritten =
        () -> {
          while (busy.read(slowRead)) {
            reads.incrementAndGet();
          }
        };
    List<CompletableFuture<Void>> readers =
        Stream.generate(() -> dee.inThread(readUntilWritten)).limit(6).toList();
    await().until(() -> reads.get() > 12);
    outer.changeset(() -> busy.append("a", 0));
    readers.forEach(CompletableFuture::join);
    assertThat(names(busy)).containsExactly("a");
  }
}
