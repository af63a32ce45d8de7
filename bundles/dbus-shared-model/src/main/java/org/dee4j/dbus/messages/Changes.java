package org.dee4j.dbus.messages;

import java.util.ArrayList;
import java.util.List;
import org.dee4j.dbus.wire.BodyReader;
import org.dee4j.dbus.wire.BodyWriter;
import org.dee4j.model.Schema;
import org.dee4j.replication.internal.Edit;
import org.dee4j.replication.internal.Step;

/**
 * What libdee's {@code Commit} and the answer to its {@code Clone} have in common. Its steps have
 * no keys, and no moves.
 */
record Changes(List<Step> steps, long before, long after) {
  static final String SIGNATURE = "sasaavauay(tt)";

  /** By their codes on the wire. */
  private static final List<Step.Kind> KINDS =
      List.of(Step.Kind.ADD, Step.Kind.REMOVE, Step.Kind.CHANGE, Step.Kind.CLEAR);

  /** Reads up to the rows, and returns the column types. */
  static List<String> readHead(BodyReader body, SwarmName swarm) {
    String named = body.readString();
    if (!named.equals(swarm.toString())) {
      throw new IllegalArgumentException("it names another swarm");
    }
    return SchemaCodec.readStrings(body);
  }

  static Changes readRest(BodyReader body, Schema schema) {
    RowCodec codec = new RowCodec(schema);
    List<List<Object>> rows = Protocol.readArray(body, 4, () -> codec.read(body));
    List<Integer> positions = Protocol.readArray(body, 4, body::readInt);
    List<Integer> codes = Protocol.readArray(body, 1, body::readByte);
    if (positions.size() != rows.size() || codes.size() != rows.size()) {
      throw new IllegalArgumentException("its rows, positions and change types differ in number");
    }
    List<Step> steps = new ArrayList<>(rows.size());
    for (int i = 0; i < rows.size(); i++) {
      if (codes.get(i) >= KINDS.size()) {
        throw new IllegalArgumentException("it has the unknown change type " + codes.get(i));
      }
      Step.Kind kind = KINDS.get(codes.get(i));
      boolean hasRow = kind == Step.Kind.ADD || kind == Step.Kind.CHANGE;
      int position = kind == Step.Kind.CLEAR ? 0 : positions.get(i);
      steps.add(
          new Step(kind, position, Edit.NO_KEY, hasRow ? codec.whole(rows.get(i)) : List.of()));
    }
    body.beginStruct();
    return new Changes(steps, body.readLong(), body.readLong());
  }

  static void writeHead(BodyWriter body, SwarmName swarm, Schema schema) {
    body.writeString(swarm.toString());
    SchemaCodec.writeStrings(body, SchemaCodec.wireTypes(schema));
  }

  /** Writes what follows the rows. */
  void writeTail(BodyWriter body) {
    Protocol.writeArray(body, 4, steps, step -> body.writeInt(step.position()));
    Protocol.writeArray(body, 1, steps, step -> body.writeByte(KINDS.indexOf(step.kind())));
    body.beginStruct();
    body.writeLong(before);
    body.writeLong(after);
  }
}
