package org.dee4j.dbus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import org.dee4j.model.Model;
import org.dee4j.model.Row;
import org.dee4j.model.Tag;
import org.dee4j.sharing.Share;
import org.dee4j.sharing.ShareOptions;
import org.dee4j.sharing.SharingException;
import org.dee4j.testkit.Relay;
import org.junit.jupiter.api.Test;

/** Leaders and buses that go, and peers that lose their connection. */
class FailoverTest extends SwarmTestBase {
  @Test
  void editsThatADeadLeaderNeverPassedOnHoldOnceUnderItsSuccessor() throws Exception {
    Relay relay = relay(onBus());
    Share leader = share(onBus().withAddress(relay.address()), "old");
    Share first = join(onBus());
    Share second = join(onBus());
    eventually(() -> assertThat(leader.status().peers()).hasSize(3));
    relay.loseOutbound();
    Row handle = second.model().append(1, "a follower's");
    CompletableFuture<Void> followers = second.flush();
    awaitTexts(leader, "old", "a follower's");
    leader.model().append(2, "the leader's");
    CompletableFuture<Void> leaders = leader.flush();
    relay.cut();
    followers.join();
    assertThat(first.status().isLeader()).isTrue();
    assertThat(leaders).isNotDone();
    relay.restore();
    leaders.join();
    List.of(leader, first, second)
        .forEach(peer -> awaitTexts(peer, "old", "a follower's", "the leader's"));
    assertThat(handle.isRemoved()).isFalse();
  }

  @Test
  void anEditWhoseAcknowledgementWasLostIsNotAppliedAgain() throws Exception {
    Share leader = share(onBus(), "a");
    Relay relay = relay(onBus());
    Share follower = join(onBus().withAddress(relay.address()));
    relay.loseInbound();
    follower.model().set(follower.model().rowAt(0), "text", "first");
    CompletableFuture<Void> flush = follower.flush();
    awaitTexts(leader, "first");
    leader.model().set(leader.model().rowAt(0), "text", "second");
    relay.cut();
    relay.restore();
    flush.join();
    assertThat(texts(follower)).isEqualTo(texts(leader)).containsExactly("second");
  }

  @Test
  void afterTheBusRestartsTheLatestStatePrevailsOverTheFirstToReturn() throws Exception {
    Relay leaders = relay(onBus());
    Relay laggards = relay(onBus());
    Share leader = share(onBus().withAddress(leaders.address()), "a");
    Share laggard = join(onBus().withAddress(laggards.address()));
    Heard heard = new Heard(laggard);
    Row a = laggard.model().rowAt(0);
    laggards.loseInbound();
    leader.model().append(1, "flushed");
    leader.flush().join();
    leaders.cut();
    laggards.cut();
    bus().restart();
    eventually(() -> assertThat(laggard.status().problem().orElse("")).contains("bus"));
    laggard.model().append(2, "while away");
    laggards.restore();
    eventually(() -> assertThat(laggard.status().self()).isPresent());
    leaders.restore();
    laggard.flush().join();
    List.of(leader, laggard).forEach(peer -> awaitTexts(peer, "a", "flushed", "while away"));
    assertThat(a.isRemoved()).isFalse();
    assertThat(heard.rejected).isEmpty();
    assertThat(heard.events).doesNotContain("replaced");
  }

  @Test
  void aSwarmFoundedWhileAnOlderOneWasAwayAddsItsRowsToIt() throws Exception {
    Relay relay = relay(onBus());
    Share old = share(onBus().withAddress(relay.address()), "old");
    relay.cut();
    bus().restart();
    Share founder = share(onBus());
    Share follower = join(onBus());
    // More changes than the older swarm has had, which must not make this one prevail.
    Row handle = founder.model().append(0, "old");
    founder.flush().join();
    follower.model().append(1, "flushed");
    follower.flush().join();

    relay.restore();

    List.of(old, founder, follower).forEach(peer -> awaitTexts(peer, "old", "old", "flushed"));
    assertThat(handle.isRemoved()).isFalse();
  }

  @Test
  void anOwnerReplacesTheRowsOfASwarmThatWasFoundedEmpty() {
    Share founder = share(onBus());
    founder.model().append(0, "replaced");
    founder.flush().join();

    Share owner = share(onBus().asOwner(), "the owner's");
    awaitTexts(founder, "the owner's");
    founder.flush().join();

    assertThat(texts(owner)).containsExactly("the owner's");
  }

  @Test
  void aChangeOfTheSchemaThatIsRefusedFailsTheFlushAndIsTakenBack() throws Exception {
    share(onBus().asLeaderWritable(), "a");
    Relay relay = relay(onBus());
    relay.cut();
    Model model = dee.models().create(SIMPLE);
    Share follower = dee.sharing().start(model, onBus().withAddress(relay.address()));
    model.renameColumns("x", "y");
    CompletableFuture<Void> flush = follower.flush();

    relay.restore();

    assertThatThrownBy(flush::join).hasMessageContainingAll("schema", "x:i", "leader-writable");
    assertThat(model.schema()).isEqualTo(SIMPLE);
  }

  @Test
  void theOnlyWriterLeadsAgainAfterTheBusRestarts() {
    Share leader = share(onBus().asLeaderWritable(), "a");
    Share follower = join(onBus());
    bus().kill();
    eventually(() -> assertThat(leader.status().isSynchronized()).isFalse());
    leader.model().append(1, "while away");
    bus().restart();
    leader.flush().join();
    awaitTexts(follower, "a", "while away");
    assertThat(leader.status().isLeader()).isTrue();
  }

  @Test
  void aFlushThatTimesOutKeepsItsEditsAndClosingReportsThem() {
    Share share = share(onBus().withTimeout(Duration.ofSeconds(2)));
    Heard heard = new Heard(share);
    bus().kill();
    eventually(() -> assertThat(share.status().self()).isEmpty());
    share.model().append(0, "stranded");
    assertThatThrownBy(share.flush()::join).hasMessageContainingAll("2 s", "bus", "keep waiting");
    share.close();
    assertThat(heard.rejected)
        .singleElement()
        .extracting("values", "isInDoubt")
        .containsExactly(List.of(0, "stranded"), false);
  }

  @Test
  void anOwnerReplacesTheRowsEvenAtTheSameSeqnumAndUnchangedOnesKeepTheirTags() {
    Share first = share(onBus(), "kept", "old");
    Heard heard = new Heard(first);
    Tag<String> tag = first.model().newTag();
    tag.set(first.model().rowAt(0), "tag");
    Share owner = share(onBus().asOwner(), "kept", "new");
    awaitTexts(first, "kept", "new");
    assertThat(tag.get(first.model().rowAt(0))).contains("tag");
    eventually(() -> assertThat(heard.events).contains("replaced"));
    assertThatThrownBy(() -> share(onBus().asOwner(), "rival")).hasMessageContaining("owner too");
    owner.close();
    eventually(() -> assertThat(first.status().isLeader()).isTrue());
  }

  @Test
  void peersComeAndGoDuringTenThousandCommits() {
    Share leader = share(onBus());
    Share steady = join(onBus());
    Heard heard = new Heard(steady);
    Semaphore turns = new Semaphore(0);
    CompletableFuture<Void> writer =
        CompletableFuture.runAsync(
            () -> {
              for (int i = 0; i < 10_000; i++) {
                turns.acquireUninterruptibly();
                leader.model().append(i, "");
                leader.flush();
              }
            });
    for (int visit = 0; visit < 200; visit++) {
      turns.release(50);
      try (Model visitor = join(onBus()).model()) {
        assertThat(
                visitor.read(
                    () -> visitor.last().map(row -> row.getInt(0) + 1).orElse(0) - visitor.size()))
            .isZero();
      }
    }
    writer.join();
    eventually(() -> assertThat(values(steady).equals(values(leader))).isTrue());
    eventually(
        () ->
            assertThat(heard.events.stream().filter(event -> event.startsWith("lost")))
                .hasSize(200));
    assertThat(steady.status().peers())
        .containsExactlyInAnyOrderElementsOf(leader.status().peers())
        .hasSize(2);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aClientTakesTheRowsOfAServerThatStartsAfreshAndKeepsItsUnsentEdits() {
    Share client = dee.sharing().start(dee.models().create(), onSocket().asJoiner());
    Share server = share(onSocket(), "first life");
    awaitTexts(client, "first life");
    server.close();
    eventually(() -> assertThat(client.status().isSynchronized()).isFalse());
    client.model().append(1, "while away");
    Share successor = share(onSocket(), "second life");
    client.flush().join();
    assertThat(texts(client))
        .isEqualTo(texts(successor))
        .containsExactly("second life", "while away");
  }

  @Test
  void aClientThatStopsReadingIsDroppedAndClonesAgain() throws Exception {
    Share server = share(onSocket().withBacklogLimit(1 << 20), "");
    Relay relay = relay(onSocket());
    Share stalled = join(onSocket().withAddress(relay.address()));
    Heard heard = new Heard(server);
    relay.stall();
    for (int i = 0; !heard.events.contains("lost client 1"); i++) {
      server.model().setRow(server.model().rowAt(0), i, "x".repeat(100_000));
      server.flush().join();
    }
    relay.restore();
    eventually(() -> assertThat(values(stalled).equals(values(server))).isTrue());
  }

  @Test
  void severalSwarmsShareOneAbstractSocket() {
    String address = "unix:abstract=" + swarm;
    ShareOptions first = ShareOptions.of(swarm).withPrivateSocket().withAddress(address);
    ShareOptions second =
        ShareOptions.of(swarm + ".Other").withPrivateSocket().withAddress(address);
    Share one = share(first, "one");
    Share two = share(second, "two");
    Share client = join(second);
    assertThat(texts(join(first))).containsExactly("one");
    one.close();
    two.model().append(1, "more");
    awaitTexts(client, "two", "more");
  }

  @Test
  void aFlushWhileTheShareClosesFails() throws Exception {
    share(onBus());
    Relay relay = relay(onBus());
    Share follower = join(onBus().withAddress(relay.address()));
    relay.stall();
    follower.model().append(0, "recorded");
    CompletableFuture<Void> closing = CompletableFuture.runAsync(follower::close);
    eventually(() -> assertThat(follower.isClosed()).isTrue());
    follower.model().append(1, "too late");
    CompletableFuture<Void> flush = follower.flush();
    relay.restore();
    assertThatThrownBy(flush::join).hasMessageContaining("closed");
    closing.join();
  }

  @Test
  void eachFlushFailsForTheEditsThatItStandsFor() throws Exception {
    share(onBus(), "a");
    Relay relay = relay(onBus());
    Share follower = join(onBus().withAddress(relay.address()).withManualFlush());
    relay.loseOutbound();
    follower.model().append(1, "sent");
    CompletableFuture<Void> first = follower.flush();
    follower.model().set(follower.model().rowAt(0), "text", "unsent");
    share(onBus().asOwner(), "other");
    relay.cut();
    relay.restore();
    assertThatThrownBy(first::join).hasMessageContaining("unknown outcome");
    assertThatThrownBy(follower.flush()::join).hasCauseInstanceOf(SharingException.class);
    follower.flush().join();
  }

  @Test
  void anElectionPublishesNoUnflushedEdit() {
    Share leader = share(onBus());
    Share successor = join(onBus().withManualFlush());
    successor.model().append(0, "draft");
    leader.close();
    eventually(() -> assertThat(successor.status().isLeader()).isTrue());
    Share third = join(onBus());
    assertThat(texts(third)).isEmpty();
    successor.flush().join();
    awaitTexts(third, "draft");
  }

  @Test
  void aFlushWaitsForTheSwarmToTakeTheModelAndFailsIfItDoesNot() throws Exception {
    share(onBus(), "theirs");
    Relay relay = relay(onBus());
    relay.cut();
    Model mine = dee.models().create(SIMPLE);
    mine.append(0, "mine");
    Share share = dee.sharing().start(mine, onBus().withAddress(relay.address()));
    CompletableFuture<Void> flush = share.flush();
    relay.restore();
    assertThatThrownBy(flush::join).hasMessageContaining("has a leader");
  }
}
