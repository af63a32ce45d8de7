package org.dee4j.nats;

import static java.util.Objects.requireNonNull;

import org.dee4j.nats.format.Assembler;
import org.dee4j.nats.format.Checkpoint;
import org.dee4j.nats.format.Entry;
import org.dee4j.nats.format.Part;
import org.dee4j.replication.internal.Ledger;
import org.dee4j.replication.internal.Snapshot;
import org.dee4j.replication.internal.Submission;
import org.dee4j.replication.share.internal.LockedReplica;
import org.jspecify.annotations.Nullable;

/**
 * Takes the log's messages in order. What each comes to follows from the messages before it alone,
 * so all replicas agree with no word between them.
 *
 * <p>While it catches up, and after the rows were replaced, it keeps the log's state <i>apart</i>
 * from the model, which then takes it in one step.
 */
final class LogReader {
  /** What a message has come to. */
  enum Outcome {
    /** It is a part of something larger, or changes no row. */
    NOTHING,
    TAKEN,
    /** It ends an entry that has lost a part, or whose writer's previous one is missing. */
    GAP,
    /** It is a replacement that does not hold. */
    VOID
  }

  private final LockedReplica replica;
  private final Assembler assembler;
  private final LogGrowth growth;
  private long position;
  private long soleWriter;
  private @Nullable Ledger apart;

  LogReader(LockedReplica replica, long position, Checkpoint start) {
    this.replica = replica;
    this.assembler = start.unfinished();
    this.growth = new LogGrowth(start.mark());
    this.position = position;
    this.soleWriter = start.soleWriter();
    this.apart = new Ledger(start.state());
  }

  long position() {
    return position;
  }

  long soleWriter() {
    return soleWriter;
  }

  LogGrowth growth() {
    return growth;
  }

  /** The log's state as of the position. */
  Ledger ledger() {
    return apart != null ? apart : replica.ledger();
  }

  boolean isApart() {
    return apart != null;
  }

  /** Has the model take the log's state, and follow it from here on. */
  void merge() {
    Snapshot state = ledger().snapshot();
    apart = null;
    replica.run(locked -> locked.adopt(state));
  }

  Checkpoint checkpoint() {
    return new Checkpoint(
        growth.mark(ledger().rowBytes()), soleWriter, assembler.copy(), ledger().snapshot());
  }

  /** Goes on to a message, whatever it holds. */
  void advance(long sequence, int bytes) {
    position = sequence;
    growth.add(bytes);
  }

  /** Takes the message at the position. If it is malformed, no row changes. */
  Outcome take(Part part) {
    Entry entry = assembler.add(position, part);
    if (entry instanceof Entry.Edits edits) {
      return take(part.sender(), edits);
    } else if (entry instanceof Entry.Replacement replacement) {
      return take(part.sender(), replacement);
    } else if (entry instanceof Entry.Snapshotted mark) {
      growth.snapshotted(mark);
    }
    return entry == null && part.isLast() ? Outcome.GAP : Outcome.NOTHING;
  }

  private Outcome take(long sender, Entry.Edits edits) {
    Ledger ledger = ledger();
    if (edits.history() != ledger.revision().history()
        || (soleWriter != Entry.ANY_WRITER && soleWriter != sender)) {
      return Outcome.NOTHING;
    }
    if (!ledger.admits(edits.writer(), edits.number(), edits.schema())) {
      return edits.number() > ledger.lastNumber(edits.writer()) + 1 ? Outcome.GAP : Outcome.NOTHING;
    }
    if (apart == null && replica.isWriter(edits.writer())) {
      replica.run(locked -> locked.confirm(requireNonNull(locked.orderOwn())));
      return Outcome.TAKEN;
    }
    Submission submission =
        edits.toSubmission(
            requireNonNull(edits.schema() != null ? edits.schema() : ledger.schema()));
    if (apart != null) {
      apart.take(submission);
    } else {
      replica.run(locked -> locked.take(submission));
    }
    return Outcome.TAKEN;
  }

  private Outcome take(long sender, Entry.Replacement replacement) {
    boolean holds =
        replacement.ifDigest().isPresent()
            ? replacement.ifDigest().getAsLong() == ledger().revision().digest()
            : ledger().lastNumber(sender) == 0;
    if (!holds) {
      return Outcome.VOID;
    }
    apart = new Ledger(replacement.state());
    soleWriter = replacement.soleWriter();
    return Outcome.TAKEN;
  }
}
