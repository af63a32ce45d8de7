package org.dee4j.nats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.dee4j.dbus.rig.Relay;
import org.dee4j.model.Model;
import org.dee4j.sharing.Share;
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
    deaf.flush().join();

    assertThat(texts(deaf)).isEmpty();
    assertThat(texts(join(onNats()))).isEmpty();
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

    assertThatThrownBy(
            () -> IntStream.range(0, 100).forEach(i -> share.model().append(i, "x".repeat(1_000))))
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
    Path older = folder.resolve("older");
    assertThat(
            new ProcessBuilder("cp", "-R", server().store().toString(), older.toString())
                .start()
                .waitFor())
        .isZero();
    share.model().append(1, "b");
    share.flush().join();

    server().kill();
    Files.move(server().store(), folder.resolve("lost"));
    Files.move(older, server().store());
    server().start();
    share.model().append(2, "c");
    share.flush().join();

    assertThat(texts(join(onNats()))).containsExactly("a", "b", "c");
  }
}
