package org.dee4j.replication.share.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.dee4j.fuzz.Samples;
import org.dee4j.fuzz.Target;
import org.dee4j.model.Model;
import org.dee4j.model.Schema;
import org.dee4j.replication.internal.Replica;
import org.dee4j.replication.internal.ReplicaListener;
import org.dee4j.replication.internal.Snapshot;
import org.dee4j.runtime.internal.LiveModel;
import org.dee4j.sharing.RejectedEdit;
import org.dee4j.sharing.SharingException;

/** A model and its replica with no transport, to which a target hands what it has decoded. */
public final class Bystander implements ReplicaListener, AutoCloseable {
  public final LiveModel model;
  public final LockedReplica replica;

  /** Takes the model over. Two with one seed make the same keys. */
  public Bystander(Model model, long seed) {
    LiveModel live = LiveModel.of(model);
    this.model = live;
    this.replica =
        new LockedReplica(
            live.write(() -> new Replica(live, new Random(seed)::nextLong, this)),
            live.table().lock(),
            new EventLoop("never-started", failure -> {}),
            called -> {});
  }

  /** Returns whether a message is taken. One that is refused must have changed nothing. */
  public boolean takes(Runnable message) {
    Snapshot state = replica.ledger().snapshot();
    List<List<Object>> rows = Samples.rowsOf(model);
    long seqnum = model.seqnum();
    boolean taken;
    try {
      taken = Target.passes(message);
    } catch (SharingException otherColumnsOrLaterFormat) {
      taken = false;
    }
    if (!taken) {
      assertThat(replica.ledger().snapshot()).isEqualTo(state);
      assertThat(Samples.rowsOf(model)).isEqualTo(rows);
      assertThat(model.seqnum()).isEqualTo(seqnum);
    }
    return taken;
  }

  /** Once its own edits are ordered, the model must show the ledger, in rows that it would take. */
  public void checkSettles() {
    replica.run(Replica::seal);
    for (int left = replica.get(Replica::waitingSubmissions); left > 0; left--) {
      replica.run(Replica::orderOwn);
    }
    List<List<Object>> ordered =
        replica.ledger().snapshot().rows().stream().map(Snapshot.KeyedRow::cells).toList();
    assertThat(Samples.rowsOf(model)).isEqualTo(ordered);
    ordered.forEach(
        row -> assertThat(model.schema().check(row.toArray())).isEqualTo(row.toArray()));
  }

  @Override
  public void close() {
    model.close();
  }

  @Override
  public void rejected(RejectedEdit edit, long ticket) {}

  @Override
  public void schemaRejected(Schema schema, String reason, long ticket) {}

  @Override
  public void modelClosed() {}
}
