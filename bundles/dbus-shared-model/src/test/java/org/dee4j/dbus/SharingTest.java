package org.dee4j.dbus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dee4j.index.Index;
import org.dee4j.model.Model;
import org.dee4j.model.ModelListener;
import org.dee4j.model.Row;
import org.dee4j.model.Schema;
import org.dee4j.runtime.internal.LiveModel;
import org.dee4j.sharing.RejectedEdit.Kind;
import org.dee4j.sharing.Share;
import org.dee4j.sharing.ShareListener;
import org.dee4j.sharing.ShareOptions;
import org.dee4j.sharing.SharingException;
import org.dee4j.value.ValueType;
import org.dee4j.value.Variant;
import org.dee4j.view.Orders;
import org.dee4j.view.View;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** dee4j peers among themselves, where a bus and a private socket behave alike. */
class SharingTest extends SwarmTestBase {
  @ParameterizedTest
  @ValueSource(strings = {"bus", "socket"})
  void noWriteIsLostAmongFourWriters(String transport) {
    List<Share> peers =
        List.of(
            share(on(transport)), join(on(transport)), join(on(transport)), join(on(transport)));
    peers.get(0).model().append(0, "counters");
    peers.get(0).flush().join();
    peers.forEach(peer -> awaitTexts(peer, "counters"));
    peers.stream()
        .map(
            peer ->
                CompletableFuture.runAsync(
                    () -> write(peer, peers.indexOf(peer)), task -> new Thread(task).start()))
        .toList()
        .forEach(CompletableFuture::join);
    eventually(() -> assertThat(peers.stream().map(SwarmTestBase::values).distinct()).hasSize(1));
    assertThat(values(peers.get(0))).hasSize(1201).doesNotHaveDuplicates();
  }

  private static void write(Share peer, int writer) {
    Random random = new Random(writer);
    Model model = peer.model();
    for (int i = 0; i < 300; i++) {
      Row row = model.insert(random.nextInt(model.size() + 1), i, "writer " + writer);
      model.move(row, random.nextInt(model.size()));
      if (i % 7 == 6) {
        peer.flush().join();
        assertThat(row.values()).containsExactly(i, "writer " + writer);
      }
    }
    peer.flush().join();
  }

  @ParameterizedTest
  @ValueSource(strings = {"bus", "socket"})
  void editsOfOneRowMergeAndOneOfARemovedRowFailsTheFlush(String transport) {
    Share leader = share(on(transport), "a", "b");
    Share follower = join(on(transport).withManualFlush());
    Heard heard = new Heard(follower);
    Model replica = follower.model();
    Row a = replica.rowAt(0);
    replica.set(a, "text", "A");
    replica.set(replica.rowAt(1), "text", "B");
    leader.model().set(leader.model().rowAt(0), "number", 7);
    leader.model().remove(leader.model().rowAt(1));
    leader.flush().join();
    assertThatThrownBy(follower.flush()::join).hasMessageContaining("removed its row");
    assertThat(values(follower))
        .isEqualTo(values(leader))
        .containsExactly(a.values())
        .containsExactly(List.of(7, "A"));
    assertThat(heard.rejected)
        .singleElement()
        .extracting("kind", "values")
        .containsExactly(Kind.CHANGE, List.of(1, "B"));
    follower.flush().join();
  }

  @ParameterizedTest
  @ValueSource(strings = {"bus", "socket"})
  void aManualFlushArrivesAsOneChangesetWithItsTransaction(String transport) {
    Share leader = share(on(transport).withManualFlush(), "old");
    Stream.of("1", "2", "3").forEach(text -> leader.model().append(0, text));
    Share follower = join(on(transport));
    assertThat(texts(follower)).containsExactly("old");
    List<String> events = new CopyOnWriteArrayList<>();
    follower
        .model()
        .subscribe(
            new ModelListener() {
              @Override
              public void changesetStarted() {
                events.add("{");
              }

              @Override
              public void changesetFinished() {
                events.add("} " + follower.model().size());
              }
            });
    follower.subscribe(
        new ShareListener() {
          @Override
          public void commitStarted(long before, long after) {
            events.add("begin " + before + " " + after);
          }

          @Override
          public void commitFinished(long before, long after) {
            events.add("end");
          }
        });
    leader.model().clear();
    Stream.of("a", "b", "c", "d", "e").forEach(text -> leader.model().append(0, text));
    leader.flush().join();
    awaitTexts(follower, "a", "b", "c", "d", "e");
    assertThat(events).containsExactly("{", "begin 1 13", "end", "} 5");
    eventually(
        () ->
            assertThat(follower.status().seqnum())
                .isEqualTo(leader.status().seqnum())
                .isEqualTo(13));
  }

  @ParameterizedTest
  @ValueSource(strings = {"bus", "socket"})
  void aSchemaMayComeLateFromAnyPeerAndMaybesTravel(String transport) {
    Share leader = dee.sharing().share(dee.models().create(), on(transport));
    Share early = join(on(transport));
    assertThat(early.model().hasSchema()).isFalse();
    Schema schema =
        Schema.of("maybe:mmi", "list:ams", "hints:a{sv}").withField("hints", "size", "t");
    Share writer = dee.sharing().share(dee.models().create(schema), on(transport));
    writer.model().append(Optional.of(Optional.empty()), Arrays.asList("a", null), Map.of());
    writer.model().renameColumns("a", "b", "c");
    writer.flush().join();
    for (Share peer : List.of(leader, early, join(on(transport)))) {
      eventually(() -> assertThat(values(peer)).isEqualTo(values(writer)));
      assertThat(peer.model().schema()).isEqualTo(schema.withNames(List.of("a", "b", "c")));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"bus", "socket"})
  void aSharedSortedViewMovesItsReplicasRowsWhoseViewsAndIndexesStayLive(String transport) {
    Model source = dee.models().create(SIMPLE, "memory");
    Stream.of("a", "b", "hidden").forEach(text -> source.append(source.size(), text));
    View sorted =
        dee.views()
            .of(source)
            .where(row -> row.getString(1).length() == 1)
            .sortedBy(Orders.by(source.column("number")))
            .open();
    dee.sharing().share(sorted, on(transport));
    Share follower = join(on(transport));
    Row a = follower.model().rowAt(0);
    Index index = dee.indexes().on(follower.model(), "text").open();
    View hits = dee.views().of(follower.model()).searching(index, "c").open();
    source.set(source.rowAt(0), "number", 9);
    source.set(source.rowAt(2), "text", "c");
    awaitTexts(follower, "b", "c", "a");
    assertThat(a.values()).containsExactly(9, "a");
    assertThat(hits.size()).isEqualTo(1);
    assertThat(follower.status().isLeaderWritable()).isTrue();
    for (Runnable write :
        List.<Runnable>of(
            () -> hits.append(0, "x"), hits::clear, () -> hits.transact(Model::clear))) {
      assertThatThrownBy(write::run)
          .isInstanceOf(SharingException.class)
          .hasMessageContaining("leader-writable");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"bus", "socket"})
  void aLargeFlushArrivesWholeAndALargeCloneInPagesWhileWritesGoOn(String transport) {
    Share leader = share(on(transport));
    Share writer = join(on(transport));
    Share watcher = join(on(transport));
    Set<Integer> sizes = ConcurrentHashMap.newKeySet();
    watcher
        .model()
        .subscribe(
            new ModelListener() {
              @Override
              public void changesetFinished() {
                sizes.add(watcher.model().size());
              }
            });
    writer.model().appendAll(Collections.nCopies(120, List.of(0, "x".repeat(100_000))));
    writer.flush().join();
    eventually(() -> assertThat(sizes).containsExactly(120));
    Share late = dee.sharing().start(dee.models().create(), on(transport).asJoiner());
    for (int i = 0; !late.status().isSynchronized(); i++) {
      leader.model().set(leader.model().rowAt(i % 120), "number", i);
      leader.flush().join();
    }
    eventually(() -> assertThat(values(late).equals(values(leader))).isTrue());
  }

  @ParameterizedTest
  @ValueSource(strings = {"bus", "socket"})
  void closingSendsWhatWaitsAndKeepsTheRows(String transport) {
    Share leader = share(on(transport));
    Share first = join(on(transport).withManualFlush());
    Share second = join(on(transport).withManualFlush());
    Heard heard = new Heard(first);
    first.model().append(0, "by closing the share");
    first.close();
    first.model().append(0, "not shared");
    second.model().append(0, "by closing the model");
    second.model().close();
    assertThat(texts(leader)).containsExactly("by closing the share", "by closing the model");
    assertThat(texts(first)).containsExactly("by closing the share", "not shared");
    assertThat(heard.events).endsWith("closed");
    assertThat(dee.sharing().sharesOf(first.model())).isEmpty();
    assertThat(second.isClosed()).isTrue();
    assertThatThrownBy(first.flush()::join).hasMessageContaining("closed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"bus", "socket"})
  void aModelThatCannotFollowIsRefusedAndLeftAlone(String transport) {
    share(on(transport), "theirs");
    Model mine = dee.models().create(SIMPLE);
    mine.append(0, "mine");
    assertThatThrownBy(() -> dee.sharing().share(mine, on(transport)))
        .hasMessageContainingAll("has a leader", "owner");
    assertThatThrownBy(
            () -> dee.sharing().share(dee.models().create(Schema.of("s")), on(transport)))
        .hasMessageContaining("columns are number:i");
    assertThatThrownBy(() -> dee.sharing().share(dee.views().of(mine).open(), on(transport)))
        .hasMessageContaining("view can only lead");
    mine.append(1, "still writable");
    assertThat(mine.size()).isEqualTo(2);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aListenerCannotWaitForAFlushButATaskThatItDefersCan() {
    Share leader = share(onSocket());
    Share follower = join(onSocket());
    CompletableFuture<Throwable> direct = new CompletableFuture<>();
    CompletableFuture<List<String>> deferred = new CompletableFuture<>();
    follower
        .model()
        .subscribe(
            new ModelListener() {
              @Override
              public void rowAdded(Row row, int position) {
                if (position == 0) {
                  direct.complete(catchThrowable(follower.flush()::join));
                  follower
                      .model()
                      .defer(
                          () -> {
                            follower.model().append(1, "answer");
                            follower.flush().join();
                            deferred.complete(texts(leader));
                          });
                }
              }
            });
    leader.model().append(0, "question");
    assertThat(direct.join()).hasMessageContaining("Model.defer");
    assertThat(deferred.join()).containsExactly("question", "answer");
  }

  @Test
  void whatDbusCannotCarryIsRefusedAtTheWrite() {
    Model model = dee.models().create(Schema.of("any:v", "a:s", "b:s", "c:s", "d:s"));
    dee.sharing().share(model, onSocket());
    Row row = model.append(1, "", "", "", "");
    Variant maybe = Variant.of("mi", 1);
    String large = "x".repeat(ValueType.MAX_BYTES);
    assertThatThrownBy(() -> model.set(row, "any", maybe))
        .hasMessageContainingAll("\"any\"", "maybe");
    assertThatThrownBy(() -> model.append(1, large, large, large, large))
        .hasMessageContaining("60 MiB");
    assertThatThrownBy(
            () ->
                model.transact(
                    edit -> {
                      edit.remove(row);
                      edit.append(maybe, "", "", "", "");
                    }))
        .hasMessageContaining("maybe");
    assertThat(model.seqnum()).isEqualTo(1);
    assertThatThrownBy(
            () -> dee.sharing().share(dee.models().create(Schema.of("unit:()")), onSocket()))
        .hasMessageContaining("empty tuple");
  }

  @Test
  void aBadNameOrAddressOrNoOneToReachIsAClearError() {
    Function<ShareOptions, Throwable> failure = options -> catchThrowable(() -> join(options));
    assertThat(failure.apply(ShareOptions.of("org.my-app.A").withPrivateSocket()))
        .hasMessageContaining("hyphen");
    assertThat(failure.apply(ShareOptions.of("apps").withPrivateSocket()))
        .hasMessageContaining("org.example.Apps");
    assertThat(failure.apply(ShareOptions.of(swarm).withAddress("nonsense")))
        .hasMessageContaining("unix:path=");
    assertThat(
            failure.apply(
                ShareOptions.of(swarm).withAddress("unix:path=" + folder.resolve("none"))))
        .hasMessageContaining("cannot reach the bus");
    assertThat(failure.apply(onSocket()))
        .isInstanceOf(SharingException.class)
        .hasMessageContaining("cannot reach the server");
  }

  @Test
  void oneModelInTwoSwarmsPassesEditsFromEachToTheOther() {
    Model middle = share(onBus()).model();
    dee.sharing().share(middle, onSocket());
    assertThatThrownBy(() -> dee.sharing().share(middle, onBus()))
        .hasMessageContaining("already shared");
    Share left = join(onBus());
    Share right = join(onSocket());
    left.model().append(0, "from the left");
    awaitTexts(right, "from the left");
    right.model().set(right.model().rowAt(0), "text", "from the right");
    awaitTexts(left, "from the right");
    assertThat(middle.seqnum()).isEqualTo(2);
  }

  @Test
  void thousandsOfDeferredTasksMayEachWaitForAFlush() {
    Share leader = share(onSocket());
    Share follower = join(onSocket());
    Model replica = follower.model();
    replica.subscribe(
        new ModelListener() {
          @Override
          public void rowAdded(Row row, int position) {
            replica.defer(
                () -> {
                  replica.set(row, "text", "seen");
                  follower.flush().join();
                });
          }
        });
    leader.model().appendAll(Collections.nCopies(3000, List.of(0, "new")));
    eventually(() -> assertThat(Set.copyOf(texts(leader))).containsExactly("seen"));
  }

  @Test
  void anInterruptEndsTheWaitForASilentServer() throws Exception {
    try (ServerSocketChannel silent = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
      silent.bind(UnixDomainSocketAddress.of(folder.resolve("socket")));
      CompletableFuture<Throwable> outcome = new CompletableFuture<>();
      Thread joiner =
          new Thread(
              () ->
                  outcome.complete(
                      catchThrowable(() -> join(onSocket().withTimeout(Duration.ofHours(1))))));
      joiner.start();
      keep(silent.accept());
      joiner.interrupt();
      assertThat(outcome.join()).hasMessageContaining("interrupted");
      eventually(
          () ->
              assertThat(Thread.getAllStackTraces().keySet())
                  .noneMatch(thread -> thread.getName().equals("dee4j-dbus-dial")));
    }
  }

  @Test
  void theListenersOfAStoppedBundleAreDropped() {
    Share leader = share(onSocket());
    Heard stopped = new Heard(leader);
    Heard other = new Heard(leader);
    LiveModel model = LiveModel.of(leader.model());

    model.table().lock().writing(() -> model.announcer().evict(stopped::equals));
    join(onSocket());

    eventually(() -> assertThat(other.events).containsExactly("found client 1"));
    assertThat(stopped.events).isEmpty();
  }
}
