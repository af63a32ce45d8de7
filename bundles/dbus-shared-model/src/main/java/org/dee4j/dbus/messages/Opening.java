package org.dee4j.dbus.messages;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dee4j.collections.internal.HeapBudget;
import org.dee4j.dbus.wire.Body;
import org.dee4j.dbus.wire.BodyReader;
import org.dee4j.dbus.wire.BodyWriter;
import org.dee4j.dbus.wire.Received;
import org.dee4j.model.Schema;
import org.dee4j.replication.internal.Revision;
import org.dee4j.replication.internal.Snapshot;
import org.dee4j.replication.internal.Snapshot.KeyedRow;

/**
 * The answer to {@code Open}: a leader's state, but for its rows, which {@code Page} gives.
 *
 * @param head the state, with no rows
 */
public record Opening(Snapshot head, int rowCount, boolean leaderWritable, Mandate mandate) {
  private static final String SIGNATURE = "ttttubu" + SchemaCodec.OPTIONAL + "a(tt)";
  private static final String PAGE_SIGNATURE = "a(tav)";

  public static Body encode(Snapshot state, boolean leaderWritable, Mandate mandate) {
    BodyWriter body = new BodyWriter();
    Revision revision = state.revision();
    body.writeLong(revision.history());
    body.writeLong(revision.epoch());
    body.writeLong(revision.seqnum());
    body.writeLong(revision.digest());
    body.writeInt(state.rows().size());
    body.writeBoolean(leaderWritable);
    body.writeInt(mandate.code);
    SchemaCodec.writeOptional(body, state.schema());
    Protocol.writeArray(
        body,
        8,
        state.lastNumbers().entrySet(),
        last -> {
          body.writeLong(last.getKey());
          body.writeLong(last.getValue());
        });
    return body.finish(SIGNATURE);
  }

  public static Opening decode(Received reply) {
    BodyReader body = Protocol.open(reply, SIGNATURE);
    Revision revision =
        new Revision(body.readLong(), body.readLong(), body.readLong(), body.readLong());
    int rowCount = body.readInt();
    boolean leaderWritable = body.readBoolean();
    Mandate mandate = Mandate.of(body.readInt());
    Schema schema = SchemaCodec.readOptional(body);
    Map<Long, Long> lastNumbers = new LinkedHashMap<>();
    for (int end = body.beginArray(8); body.hasMore(end); ) {
      lastNumbers.put(body.readLong(), body.readLong());
    }
    body.expectEnd();
    if (rowCount < 0 || (rowCount > 0 && schema == null)) {
      throw new IllegalArgumentException("it has too many rows, or rows and no schema");
    }
    return new Opening(
        new Snapshot(revision, schema, lastNumbers, List.of()), rowCount, leaderWritable, mandate);
  }

  /** The arguments of {@code Page}. */
  public static Body requestPage(int from) {
    BodyWriter body = new BodyWriter();
    body.writeInt(from);
    return body.finish("u");
  }

  /** A page of a state's rows, and the index of the row after it. */
  public record Page(Body body, int next) {
    public static Page of(Snapshot state, Received request) {
      int from = Protocol.open(request, "u").readInt();
      int size = state.rows().size();
      BodyWriter body = new BodyWriter();
      RowCodec codec = new RowCodec(state.schema() == null ? Schema.of() : state.schema());
      int next =
          Protocol.writePart(
              body,
              8,
              state.rows(),
              from < 0 ? size : Math.min(from, size),
              row -> {
                body.beginStruct();
                body.writeLong(row.key());
                codec.write(body, row.cells());
              });
      return new Page(body.finish(PAGE_SIGNATURE), next);
    }
  }

  /** Decodes an answer to {@code Page}, unless the pages before it have filled the heap. */
  public List<KeyedRow> decodePage(Received reply) {
    new HeapBudget().check();
    BodyReader body = Protocol.open(reply, PAGE_SIGNATURE);
    RowCodec codec = new RowCodec(requireNonNull(head.schema()));
    List<KeyedRow> rows =
        Protocol.readArray(
            body,
            8,
            () -> {
              body.beginStruct();
              return new KeyedRow(body.readLong(), codec.whole(codec.read(body)));
            });
    body.expectEnd();
    return rows;
  }

  /** The whole state. */
  public Snapshot with(List<KeyedRow> rows) {
    return new Snapshot(head.revision(), head.schema(), head.lastNumbers(), rows);
  }
}
