package org.dee4j.nats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nats.client.Connection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.dee4j.model.Model;
import org.dee4j.nats.format.Part;
import org.dee4j.sharing.Share;
import org.dee4j.testkit.Relay;
import org.junit.jupiter.api.Test;

class RecoveryTest extends NatsTestBase {
  @Test
  void flushedEditsHoldOnceThroughCrashesOfTheServerAndNoWriterStarves() throws Exception {
    List<Share> peers = List.of(share(onNats()), join(onNats()), join(onNats()), join(onNats()));

    List<String> written =
        writeWhile(
            peers,
            progress -> {
              for (int crash = 0; crash < 3; crash++) {
                progress.run();
                assertThatNoException().isThrownBy(this::crash);
              }
              progress.run();
            });

    assertAllHoldOnce(peers, written);
  }

  private void crash() throws IOException {
    server().kill();
    server().start();
  }

  @Test
  void anEditThatArrivedUnacknowledgedIsNotAppliedAgain() throws Exception {
    Share other = share(onNats());
    Relay relay = relay();
    Share deaf = join(at(relay.address()));
    relay.loseInbound();
    deaf.model().append(0, "once");
    awaitTexts(other, "once");
    other.model().clear();
    other.flush().join();

    relay.cut();
    relay.restore();
    deaf.model().append(1, "later");
    deaf.flush().join();

    assertThat(texts(deaf)).containsExactly("later");
    assertThat(texts(join(onNats()))).containsExactly("later");
  }

  @Test
  void editsThatAConnectionSwallowsWithoutClosingAreSentAgain() throws Exception {
    Share other = share(onNats());
    Relay relay = relay();
    Share mute = join(at(relay.address()));
    relay.loseOutbound();
    mute.model().append(0, "a");
    awaitAway(mute);
    relay.restore();

    mute.flush().join();

    awaitTexts(other, "a");
  }

  @Test
  void whileTheServerIsAwayEditsWaitUpToTheBoundAndAFlushTimesOut() throws Exception {
    Share share = share(onNats().withBacklogLimit(10_000).withTimeout(Duration.ofSeconds(3)), "a");
    server().kill();
    awaitAway(share);

    assertThatThrownBy(() -> appendKilobytes(share, 100))
        .hasMessageContaining("backlog limit of 10000 bytes");
    assertThatThrownBy(() -> share.flush().join())
        .hasMessageContainingAll("after 3 s", "cannot connect", "keep waiting");

    server().start();
    eventually(() -> assertThat(share.status().isSynchronized()).isTrue());
    share.model().append(0, "room again");
    share.flush().join();
    assertThat(texts(join(onNats()))).isEqualTo(texts(share)).hasSizeBetween(9, 12);
  }

  @Test
  void aShareThatWasStartedWaitsForItsServer() throws Exception {
    server().kill();
    Model model = dee.models().create(SIMPLE);
    Share share = dee.sharing().start(model, onNats());
    model.append(0, "early");
    eventually(() -> assertThat(share.status().problem().orElse("")).contains("cannot connect"));

    server().start();
    share.flush().join();

    assertThat(texts(join(onNats()))).containsExactly("early");
  }

  @Test
  void theReplicasPutBackAStreamThatIsLost() throws Exception {
    List<Share> peers = List.of(share(onNats(), "a"), join(onNats()));
    peers.get(1).model().append(1, "b");
    peers.get(1).flush().join();

    client().jetStreamManagement().deleteStream(stream());
    peers.get(0).model().append(2, "c");
    peers.get(0).flush().join();

    awaitTexts(peers.get(1), "a", "b", "c");
    assertThat(texts(join(onNats()))).containsExactly("a", "b", "c");
  }

  @Test
  void aReplicaPutsBackTheLastWritesThatAServerHasLost() throws Exception {
    Share share = share(onNats(), "a");
    Path older = copyOfStore();
    share.model().append(1, "b");
    share.flush().join();

    crashBackTo(older);
    share.model().append(2, "c");
    share.flush().join();

    assertThat(texts(join(onNats()))).containsExactly("a", "b", "c");
  }

  @Test
  void anOwnerPutsBackATakeoverThatAServerHasLost() throws Exception {
    share(onNats(), "old").close();
    Path older = copyOfStore();
    Share owner = share(onNats().asOwner(), "new");

    crashBackTo(older);
    owner.model().append(1, "later");
    owner.flush().join();

    assertThat(texts(join(onNats()))).containsExactly("new", "later");
  }

  @Test
  void aReplicaPutsNothingBackOverAnOwnerThatStartedAfterTheLoss() throws Exception {
    Relay relay = relay();
    Share away = share(at(relay.address()), "old");
    relay.cut();
    awaitAway(away);
    client().jetStreamManagement().deleteStream(stream());
    share(onNats().asOwner());

    relay.restore();

    awaitTexts(away);
  }

  @Test
  void aChangesetIsSentAgainIfAStrayPartOfItsWriterBreaksItUp() throws Exception {
    server("max_payload: 4096");
    Relay relay = relay();
    Share share = share(at(relay.address()).withTimeout(Duration.ofSeconds(10)));
    long self = Long.parseUnsignedLong(share.status().self().orElseThrow(), 16);
    Connection client = client();
    long before = stateOf(client, stream()).getLastSequence();
    relay.stall();
    share.model().append(0, "x".repeat(5 << 20));
    eventually(() -> assertThat(stateOf(client, stream()).getLastSequence()).isGreaterThan(before));

    // As if it had been under way on an earlier connection.
    client.jetStream().publish("dee4j." + swarm, Part.encode(self, 0, new byte[9], 3, 3));
    relay.restore();
    share.flush().join();

    assertThat(join(onNats()).model().size()).isEqualTo(1);
  }

  @Test
  void aWriterThatOutrunsTheNetworkWaitsAtTheBacklogLimit() throws Exception {
    Relay relay = relay();
    Share share = share(at(relay.address()).withBacklogLimit(10_000));
    relay.stall();
    FutureTask<Void> writes = new FutureTask<>(() -> appendKilobytes(share, 100), null);
    Thread writer = new Thread(writes);
    writer.start();

    eventually(() -> assertThat(writer.getState()).isEqualTo(Thread.State.TIMED_WAITING));
    assertThat(share.model().size()).isLessThan(12);
    relay.restore();
    writes.get();
    share.flush().join();

    assertThat(join(onNats()).model().size()).isEqualTo(100);
  }

  private static void appendKilobytes(Share share, int count) {
    IntStream.range(0, count).forEach(i -> share.model().append(i, "x".repeat(1_000)));
  }

  private Path copyOfStore() throws Exception {
    Path copy = folder.resolve("older");
    Process copying =
        new ProcessBuilder("cp", "-R", server().store().toString(), copy.toString()).start();
    assertThat(copying.waitFor()).isZero();
    return copy;
  }

  private void crashBackTo(Path older) throws IOException {
    server().kill();
    Files.move(server().store(), folder.resolve("lost"));
    Files.move(older, server().store());
    server().start();
  }
}
