package org.dee4j.dbus.messages;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.dee4j.dbus.wire.Body;
import org.dee4j.dbus.wire.BodyReader;
import org.dee4j.dbus.wire.BodyWriter;
import org.dee4j.dbus.wire.Received;
import org.dee4j.model.Schema;
import org.dee4j.replication.internal.Commit;
import org.dee4j.replication.internal.Edit;
import org.dee4j.replication.internal.Submission;
import org.dee4j.sharing.RejectedEdit.Kind;
import org.jspecify.annotations.Nullable;

/** Turns submissions into {@code Submit} calls of a bounded size, and one sender's calls back. */
public final class SubmissionCodec {
  private static final String SIGNATURE = "ttu" + SchemaCodec.OPTIONAL + "a(ytttuauav)b";

  /** By their codes on the wire. */
  private static final List<Kind> KINDS = List.of(Kind.ADD, Kind.REMOVE, Kind.CHANGE, Kind.MOVE);

  private @Nullable Submission partial;
  private int parts;

  /** Without a schema, a submission can have no edits. */
  public static void encode(Submission submission, @Nullable Schema schema, Consumer<Body> parts) {
    RowCodec rows = new RowCodec(schema == null ? Schema.of() : schema);
    List<Edit> edits = submission.edits();
    int next = 0;
    for (int part = 0; part == 0 || next < edits.size(); part++) {
      BodyWriter body = new BodyWriter();
      body.writeLong(submission.writer());
      body.writeLong(submission.number());
      body.writeInt(part);
      SchemaCodec.writeOptional(body, part == 0 ? submission.schema() : null);
      next = Protocol.writePart(body, 8, edits, next, edit -> write(body, edit, rows));
      body.writeBoolean(next == edits.size());
      parts.accept(body.finish(SIGNATURE));
    }
  }

  /** The writer that a call speaks for. */
  public static long writerOf(Received call) {
    return Protocol.open(call, SIGNATURE).readLong();
  }

  /**
   * Takes the sender's next call, and returns the submission that it completes, if any.
   *
   * @throws IllegalArgumentException if it is malformed; all parts so far are then dropped
   */
  public @Nullable Submission take(Received call, @Nullable Schema known) {
    Submission earlier = partial;
    partial = null;
    BodyReader body = Protocol.open(call, SIGNATURE);
    long writer = body.readLong();
    long number = body.readLong();
    int part = body.readInt();
    Submission first =
        new Submission(writer, number, SchemaCodec.readOptional(body), new ArrayList<>());
    Submission whole = part == 0 ? first : earlier;
    if (whole == null
        || writer == Commit.NO_WRITER
        || writer != whole.writer()
        || number != whole.number()
        || (part > 0 && part != parts)) {
      throw new IllegalArgumentException("a part of a submission is missing");
    }
    parts = part + 1;
    Schema schema = whole.schema() != null ? whole.schema() : known;
    RowCodec rows = schema == null ? null : new RowCodec(schema);
    for (int end = body.beginArray(8); body.hasMore(end); ) {
      if (schema == null || rows == null) {
        throw new IllegalArgumentException("the swarm has no schema");
      }
      whole.edits().add(read(body, schema, rows));
    }
    boolean last = body.readBoolean();
    body.expectEnd();
    partial = last ? null : whole;
    return last ? whole : null;
  }

  private static void write(BodyWriter body, Edit edit, RowCodec rows) {
    body.beginStruct();
    body.writeByte(KINDS.indexOf(edit.kind()));
    body.writeLong(edit.key());
    body.writeLong(edit.place().previous());
    body.writeLong(edit.place().next());
    body.writeInt(edit.place().position());
    int mark = body.beginArray(4);
    edit.columns().stream().forEach(body::writeInt);
    body.endArray(mark);
    rows.write(body, hasRow(edit.kind()) ? edit.cells() : List.of());
  }

  private static Edit read(BodyReader body, Schema schema, RowCodec rows) {
    body.beginStruct();
    int code = body.readByte();
    long key = body.readLong();
    Edit.Place place = new Edit.Place(body.readLong(), body.readLong(), body.readInt());
    if (code >= KINDS.size() || key == Edit.NO_KEY || place.position() < 0) {
      throw new IllegalArgumentException("an edit has an unknown type, no key or no position");
    }
    BitSet columns = new BitSet(0);
    for (int end = body.beginArray(4); body.hasMore(end); ) {
      int column = body.readInt();
      if (column < 0 || column >= schema.size()) {
        throw new IllegalArgumentException("an edit sets a column that there is not");
      }
      columns.set(column);
    }
    Kind kind = KINDS.get(code);
    List<Object> cells = rows.read(body);
    return new Edit(kind, key, place, columns, hasRow(kind) ? rows.whole(cells) : cells);
  }

  private static boolean hasRow(Kind kind) {
    return kind == Kind.ADD || kind == Kind.CHANGE;
  }
}
