package org.dee4j.nats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.dee4j.Dee4j;
import org.dee4j.fuzz.Samples;
import org.dee4j.fuzz.Target;
import org.dee4j.nats.format.Assembler;
import org.dee4j.nats.format.Checkpoint;
import org.dee4j.nats.format.Entry;
import org.dee4j.nats.format.Part;
import org.dee4j.replication.internal.Replica;
import org.dee4j.replication.internal.Snapshot;
import org.dee4j.replication.share.internal.Bystander;

/** A snapshot from NATS's object store. A model takes it whole, and stores the same again. */
public final class LogSnapshots implements Target {
  private final Dee4j dee = Dee4j.open();

  @Override
  public List<byte[]> seeds() {
    try (Bystander writer = new Bystander(Samples.model(dee.models()), 1)) {
      writer.replica.run(Replica::lead);
      Samples.edit(writer.model);
      writer.checkSettles();
      Snapshot state = writer.replica.get(Replica::snapshot);
      Assembler unfinished = new Assembler();
      unfinished.add(3, Part.decode(Part.encode(9, 1, new byte[] {2, 1, 1}, 0, 2)));
      return List.of(
          Checkpoint.blank(7).encode(),
          new Checkpoint(new Entry.Snapshotted(900, 300), 9, unfinished, state).encode());
    }
  }

  @Override
  public boolean accepts(byte[] input) {
    try (Bystander peer = new Bystander(dee.models().create(), 2)) {
      AtomicReference<LogReader> reader = new AtomicReference<>();
      if (!peer.takes(() -> reader.set(new LogReader(peer.replica, 4, Checkpoint.decode(input))))) {
        return false;
      }
      reader.get().merge();
      peer.checkSettles();
      byte[] stored = reader.get().checkpoint().encode();
      Checkpoint again = Checkpoint.decode(stored);
      assertThat(again.state()).isEqualTo(Checkpoint.decode(input).state());
      assertThat(again.encode()).isEqualTo(stored);
      return true;
    }
  }

  @Override
  public void close() {
    dee.close();
  }
}
