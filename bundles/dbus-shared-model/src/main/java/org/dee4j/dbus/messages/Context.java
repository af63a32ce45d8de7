package org.dee4j.dbus.messages;

import java.util.List;
import org.dee4j.dbus.wire.Body;
import org.dee4j.dbus.wire.BodyReader;
import org.dee4j.dbus.wire.BodyWriter;
import org.dee4j.dbus.wire.Received;
import org.dee4j.model.Schema;
import org.dee4j.replication.internal.Commit;
import org.dee4j.replication.internal.Edit;
import org.jspecify.annotations.Nullable;

/**
 * The signal that tells dee4j peers what the {@code Commit} after it cannot.
 *
 * @param part counts a commit's parts from 0
 * @param hasCommit whether a {@code Commit} follows; none does if no row changes
 * @param schema in the first part, the schema if the commit sets or renames it
 * @param keys one for each addition; {@link Edit#NO_KEY} for the second half of a move
 */
record Context(
    Commit.Origin origin,
    int part,
    boolean isLast,
    boolean hasCommit,
    @Nullable Schema schema,
    List<Long> keys) {
  private static final String SIGNATURE = "sttttubb" + SchemaCodec.OPTIONAL + "at";

  Body encode(SwarmName swarm) {
    BodyWriter body = new BodyWriter();
    body.writeString(swarm.toString());
    body.writeLong(origin.writer());
    body.writeLong(origin.number());
    body.writeLong(origin.epoch());
    body.writeLong(origin.digest());
    body.writeInt(part);
    body.writeBoolean(isLast);
    body.writeBoolean(hasCommit);
    SchemaCodec.writeOptional(body, schema);
    Protocol.writeArray(body, 8, keys, body::writeLong);
    return body.finish(SIGNATURE);
  }

  static Context decode(Received signal) {
    BodyReader body = Protocol.open(signal, SIGNATURE);
    body.readString();
    Context context =
        new Context(
            new Commit.Origin(body.readLong(), body.readLong(), body.readLong(), body.readLong()),
            body.readInt(),
            body.readBoolean(),
            body.readBoolean(),
            SchemaCodec.readOptional(body),
            Protocol.readArray(body, 8, body::readLong));
    body.expectEnd();
    return context;
  }
}
