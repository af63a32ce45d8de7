package org.dee4j.nats.format;

import java.util.List;
import java.util.OptionalLong;
import org.dee4j.gvariant.internal.Packer;
import org.dee4j.gvariant.internal.Unpacker;
import org.dee4j.model.Schema;
import org.dee4j.replication.internal.Edit;
import org.dee4j.replication.internal.Snapshot;
import org.dee4j.replication.internal.Submission;
import org.jspecify.annotations.Nullable;

/** What the log is a sequence of. */
public sealed interface Entry {
  /** The sole writer of a swarm in which any peer may write. */
  long ANY_WRITER = 0;

  /** A submission, whose edits are read only if it is taken, and by the columns it has then. */
  final class Edits implements Entry {
    private static final int KIND = 0;
    private static final int GUESSED_EDIT_BYTES = 128;

    private final long history;
    private final long writer;
    private final long number;
    private final @Nullable Schema schema;
    private final Unpacker rest;

    private Edits(Unpacker in) {
      history = in.word();
      writer = in.word();
      number = in.number();
      schema = SchemaCodec.read(in);
      rest = in;
    }

    public static byte[] encode(long history, Submission submission, Schema columns) {
      Packer out = Preamble.packer((submission.edits().size() + 1L) * GUESSED_EDIT_BYTES);
      out.number(KIND).word(history).word(submission.writer()).number(submission.number());
      SchemaCodec.write(out, submission.schema());
      new EditCodec(columns).write(out, submission.edits());
      return out.drain();
    }

    /** That of the rows which the writer had. */
    public long history() {
      return history;
    }

    public long writer() {
      return writer;
    }

    public long number() {
      return number;
    }

    public @Nullable Schema schema() {
      return schema;
    }

    /** Reads the edits, once. */
    public Submission toSubmission(Schema columns) {
      List<Edit> edits = new EditCodec(columns).read(rest);
      rest.end();
      return new Submission(writer, number, schema, edits);
    }
  }

  /**
   * Rows in place of the swarm's.
   *
   * @param ifDigest it holds only on the state with this digest; without one, it holds on any state
   *     that has not had a replacement from its sender
   * @param soleWriter the only sender whose edits count from here on, or {@link #ANY_WRITER}
   */
  record Replacement(OptionalLong ifDigest, long soleWriter, Snapshot state) implements Entry {
    private static final int KIND = 1;

    public byte[] encode() {
      Packer out = Preamble.packer(0).number(KIND).flag(ifDigest.isPresent());
      ifDigest.ifPresent(out::word);
      SnapshotCodec.write(out.word(soleWriter), state);
      return out.drain();
    }

    private static Replacement decode(Unpacker in) {
      OptionalLong ifDigest = in.flag() ? OptionalLong.of(in.word()) : OptionalLong.empty();
      Replacement replacement = new Replacement(ifDigest, in.word(), SnapshotCodec.read(in));
      in.end();
      return replacement;
    }
  }

  /**
   * News of a snapshot, so that no other peer takes one too.
   *
   * @param logBytes how much the log had ever held by then
   * @param rowBytes how much the rows took
   */
  record Snapshotted(long logBytes, long rowBytes) implements Entry {
    private static final int KIND = 2;

    /** The whole message. */
    public byte[] encode() {
      byte[] entry = Preamble.packer(0).number(KIND).number(logBytes).number(rowBytes).drain();
      return Part.encode(Part.ANONYMOUS, 0, entry, 0, entry.length);
    }

    private static Snapshotted decode(Unpacker in) {
      Snapshotted mark = new Snapshotted(in.number(), in.number());
      in.end();
      return mark;
    }
  }

  static Entry decode(Unpacker in) {
    return switch (in.below(Snapshotted.KIND + 1)) {
      case Edits.KIND -> new Edits(in);
      case Replacement.KIND -> Replacement.decode(in);
      default -> Snapshotted.decode(in);
    };
  }
}
