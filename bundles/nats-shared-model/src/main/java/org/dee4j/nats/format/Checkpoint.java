package org.dee4j.nats.format;

import java.util.List;
import java.util.Map;
import org.dee4j.gvariant.internal.Packer;
import org.dee4j.gvariant.internal.Unpacker;
import org.dee4j.replication.internal.Revision;
import org.dee4j.replication.internal.Snapshot;

/**
 * A snapshot as the object store has it: all that a reader of the log knows after one message.
 *
 * @param mark the size of the log and of the rows by then
 * @param unfinished the entries whose last parts come later
 */
public record Checkpoint(
    Entry.Snapshotted mark, long soleWriter, Assembler unfinished, Snapshot state) {
  /** The state before the first message of the log with this identity. */
  public static Checkpoint blank(long log) {
    return new Checkpoint(
        new Entry.Snapshotted(0, 0),
        Entry.ANY_WRITER,
        new Assembler(),
        new Snapshot(new Revision(log, 0, 0, log), null, Map.of(), List.of()));
  }

  public static Checkpoint decode(byte[] bytes) {
    Unpacker in = Preamble.read(bytes);
    Checkpoint checkpoint =
        new Checkpoint(
            new Entry.Snapshotted(in.number(), in.number()),
            in.word(),
            Assembler.read(in),
            SnapshotCodec.read(in));
    in.end();
    return checkpoint;
  }

  public byte[] encode() {
    Packer out = Preamble.write(mark.rowBytes());
    unfinished.write(out.number(mark.logBytes()).number(mark.rowBytes()).word(soleWriter));
    SnapshotCodec.write(out, state);
    return out.drain();
  }
}
