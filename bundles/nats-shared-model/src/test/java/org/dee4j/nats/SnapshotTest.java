package org.dee4j.nats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nats.client.Connection;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.dee4j.model.Row;
import org.dee4j.nats.format.Entry;
import org.dee4j.nats.format.Part;
import org.dee4j.replication.internal.Edit;
import org.dee4j.replication.internal.Submission;
import org.dee4j.sharing.RejectedEdit;
import org.dee4j.sharing.Share;
import org.dee4j.testkit.Relay;
import org.junit.jupiter.api.Test;

class SnapshotTest extends NatsTestBase {
  private static final String BULK = "x".repeat(20_000);

  /** Writes 10 MB of history, in 500 messages, to one row. */
  private static void churn(Share share) {
    Row row = share.model().rowAt(0);
    for (int i = 0; i < 500; i++) {
      share.model().setRow(row, i, BULK);
      share.flush().join();
    }
  }

  @Test
  void theServerKeepsAboutTheModelAndNotItsHistory() throws Exception {
    Share share = share(onNats(), "a", "b");
    Connection client = client();

    churn(share);

    eventually(() -> assertThat(stateOf(client, stream()).getByteCount()).isLessThan(3 << 20));
    eventually(() -> assertThat(stateOf(client, "OBJ_" + stream()).getMsgCount()).isEqualTo(2));
    assertThat(values(join(onNats()))).isEqualTo(values(share));
  }

  @Test
  void aModelThatOnlyGrowsTakesNoSnapshot() throws Exception {
    Share share = share(onNats());
    for (int i = 0; i < 200; i++) {
      share.model().append(i, BULK);
      share.flush().join();
    }
    share.close();

    assertThat(client().jetStreamManagement().getStreamNames()).containsExactly(stream());
  }

  @Test
  void aPeerThatWasAwayPastTheLogCatchesUpWithItsHandlesAndItsWaitingEdits() throws Exception {
    Share share = share(onNats(), "a", "b");
    Relay relay = relay();
    Share away = join(at(relay.address()));
    Heard heard = new Heard(away);
    Row kept = away.model().rowAt(1);
    relay.loseInbound();
    away.model().append(2, "arrived");
    awaitTexts(share, "a", "b", "arrived");
    relay.cut();
    away.model().set(kept, "text", "waited");
    churn(share);
    assertThat(stateOf(client(), stream()).getFirstSequence()).isGreaterThan(100);

    relay.restore();
    away.flush().join();

    assertThat(texts(away)).containsExactly(BULK, "waited", "arrived");
    assertThat(kept.getString("text")).isEqualTo("waited");
    awaitTexts(share, BULK, "waited", "arrived");
    assertThat(heard.events).isEmpty();
  }

  @Test
  void anEditOfARemovedRowIsReportedEvenIfItsWriterCatchesUpFromASnapshot() throws Exception {
    Share share = share(onNats(), "a", "removed", "own");
    Relay relay = relay();
    Share deaf = join(at(relay.address()));
    Heard heard = new Heard(deaf);
    relay.loseInbound();
    share.model().remove(share.model().rowAt(1));
    share.flush().join();
    deaf.model().set(deaf.model().rowAt(1), "text", "too late");
    deaf.model().set(deaf.model().rowAt(2), "text", "about to go");
    deaf.model().remove(deaf.model().rowAt(2));
    CompletableFuture<Void> flush = deaf.flush();
    awaitTexts(share, "a");
    relay.cut();
    churn(share);

    relay.restore();

    assertThatThrownBy(flush::join).hasMessageContainingAll("unknown outcome", "too late");
    assertThat(heard.rejected).singleElement().matches(RejectedEdit::isInDoubt);
    assertThat(texts(deaf)).containsExactly(BULK);
  }

  @Test
  void aChangesetWhosePartsASnapshotComesBetweenStillArrivesWhole() throws Exception {
    Share share = share(onNats(), "a");
    Connection client = client();
    long history =
        Long.parseUnsignedLong(
            client
                .jetStreamManagement()
                .getStreamInfo(stream())
                .getConfiguration()
                .getDescription()
                .replace("dee4j log ", ""),
            16);
    Edit add = new Edit(RejectedEdit.Kind.ADD, 99, Edit.Place.END, List.of(1, "in two parts"));
    byte[] entry = Entry.Edits.encode(history, new Submission(5, 1, null, List.of(add)), SIMPLE);
    client.jetStream().publish("dee4j." + swarm, Part.encode(5, 1, entry, 0, 20));
    churn(share);
    assertThat(texts(join(onNats()))).containsExactly(BULK);

    client.jetStream().publish("dee4j." + swarm, Part.encode(5, 1, entry, 20, entry.length - 20));

    awaitTexts(share, BULK, "in two parts");
    assertThat(texts(join(onNats()))).containsExactly(BULK, "in two parts");
  }

  @Test
  void peersJoinWhileSeveralWritersKeepTrimmingTheLog() throws Exception {
    List<Share> writers = List.of(share(onNats(), "a"), join(onNats()), join(onNats()));
    List<CompletableFuture<Void>> churning =
        writers.stream()
            .map(
                writer ->
                    CompletableFuture.runAsync(
                        () -> churn(writer), task -> new Thread(task).start()))
            .toList();
    List<Share> all = new ArrayList<>(writers);
    for (int i = 0; i < 5; i++) {
      all.add(join(onNats()));
    }
    churning.forEach(CompletableFuture::join);

    all.forEach(
        peer -> eventually(() -> assertThat(peer.status().seqnum()).isEqualTo(1 + 3 * 500)));
    all.forEach(peer -> assertThat(values(peer)).containsExactly(List.of(499, BULK)));
  }

  @Test
  void aLogThatSomeoneElseHasTrimmedIsRefusedUntilAnOwnerStartsAgain() throws Exception {
    share(onNats(), "a").close();
    client().jetStreamManagement().purgeStream(stream());

    assertThatThrownBy(() -> join(onNats())).hasMessageContainingAll("lost its messages", "owner");

    share(onNats().asOwner(), "b").close();
    assertThat(texts(join(onNats()))).containsExactly("b");
  }
}
