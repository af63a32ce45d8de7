package org.dee4j.nats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalLong;
import org.dee4j.Dee4j;
import org.dee4j.fuzz.Pieces;
import org.dee4j.fuzz.Samples;
import org.dee4j.fuzz.Target;
import org.dee4j.nats.format.Checkpoint;
import org.dee4j.nats.format.Entry;
import org.dee4j.nats.format.Part;
import org.dee4j.replication.internal.Replica;
import org.dee4j.replication.internal.Snapshot;
import org.dee4j.replication.internal.Submission;
import org.dee4j.replication.share.internal.Bystander;
import org.dee4j.sharing.SharingException;

/**
 * The messages of a NATS stream. A peer that follows them in its model, with edits of its own on
 * top, must agree with one that starts anew from a snapshot after each.
 */
public final class LogMessages implements Target {
  private static final long LOG = 7;
  private static final long SENDER = 9;

  private final Dee4j dee = Dee4j.open();

  @Override
  public List<byte[]> seeds() {
    try (Bystander writer = new Bystander(Samples.model(dee.models()), 1)) {
      writer.replica.run(Replica::lead);
      Snapshot state = writer.replica.get(Replica::snapshot);
      Samples.edit(writer.model);
      writer.replica.run(Replica::seal);
      Submission edited = writer.replica.get(own -> own.submissions(false)).get(0);
      Submission described = new Submission(5, 1, Samples.SCHEMA, edited.edits());
      byte[] rows = new Entry.Replacement(OptionalLong.of(LOG), Entry.ANY_WRITER, state).encode();
      byte[] edits = Entry.Edits.encode(state.revision().history(), edited, Samples.SCHEMA);
      return List.of(
          whole(Entry.Edits.encode(LOG, described, Samples.SCHEMA)),
          Pieces.join(List.of(whole(rows), whole(edits))),
          Pieces.join(
              List.of(
                  Part.encode(SENDER, 1, rows, 0, 20),
                  new Entry.Snapshotted(100, 10).encode(),
                  Part.encode(SENDER, 1, rows, 20, rows.length - 20))));
    }
  }

  private static byte[] whole(byte[] entry) {
    return Part.encode(SENDER, 1, entry, 0, entry.length);
  }

  @Override
  public boolean accepts(byte[] input) {
    try (Bystander peer = new Bystander(dee.models().create(), 2)) {
      LogReader following = new LogReader(peer.replica, 0, Checkpoint.blank(LOG));
      byte[] snapshot = following.checkpoint().encode();
      following.merge();
      boolean allTaken = true;
      for (byte[] message : Pieces.split(input)) {
        LogReader joining =
            new LogReader(peer.replica, following.position(), Checkpoint.decode(snapshot));
        boolean taken = peer.takes(() -> read(following, message));
        assertThat(peer.takes(() -> read(joining, message))).isEqualTo(taken);
        snapshot = joining.checkpoint().encode();
        assertThat(following.checkpoint().encode()).isEqualTo(snapshot);
        if (following.isApart() && !merges(following)) {
          return false;
        }
        Samples.edit(peer.model);
        allTaken &= taken;
      }
      peer.checkSettles();
      return allTaken;
    }
  }

  private static void read(LogReader reader, byte[] message) {
    reader.advance(reader.position() + 1, message.length);
    reader.take(Part.decode(message));
  }

  private static boolean merges(LogReader reader) {
    try {
      reader.merge();
      return true;
    } catch (SharingException otherColumns) {
      return false;
    }
  }

  @Override
  public void close() {
    dee.close();
  }
}
