package org.dee4j.dbus.messages;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.dee4j.dbus.wire.Body;
import org.dee4j.dbus.wire.BodyReader;
import org.dee4j.dbus.wire.BodyWriter;
import org.dee4j.dbus.wire.Received;
import org.dee4j.dbus.wire.WireTypes;
import org.dee4j.model.Schema;
import org.dee4j.replication.internal.Edit;
import org.dee4j.replication.internal.Revision;
import org.dee4j.replication.internal.Snapshot;
import org.dee4j.replication.internal.Snapshot.KeyedRow;
import org.dee4j.replication.internal.Step;
import org.dee4j.runtime.internal.Callbacks;
import org.dee4j.value.ValueType;
import org.dee4j.value.Variant;
import org.jspecify.annotations.Nullable;

/** The answer to libdee's {@code Clone}. */
public final class CloneCodec {
  private static final String SIGNATURE = Changes.SIGNATURE + "a{sv}";
  private static final ValueType HINTS = ValueType.of("a{sv}");
  private static final String NAMES = "column-names";
  private static final String FIELDS = "fields";

  private static final String VERSION_HINT = "dee4j-version";
  private static final Variant VERSION = Variant.of("u", Protocol.VERSION);

  private CloneCodec() {}

  /** Encodes a state that has a schema, or returns nothing if it does not fit in one message. */
  public static Optional<Body> encode(SwarmName swarm, Snapshot state, boolean leaderWritable) {
    Schema schema = requireNonNull(state.schema());
    RowCodec codec = new RowCodec(schema);
    BodyWriter body = new BodyWriter();
    Changes.writeHead(body, swarm, schema);
    List<Step> steps = new ArrayList<>();
    int mark = body.beginArray(4);
    for (KeyedRow row : state.rows()) {
      codec.write(body, row.cells());
      steps.add(new Step(Step.Kind.ADD, steps.size(), row.key(), row.cells()));
      // Each row also takes five bytes further on.
      if (body.size() + 5L * steps.size() > WireTypes.MAX_ARRAY_BYTES) {
        return Optional.empty();
      }
    }
    body.endArray(mark);
    long seqnum = state.revision().seqnum();
    new Changes(steps, seqnum - steps.size(), seqnum).writeTail(body);
    Map<String, Variant> hints = new LinkedHashMap<>();
    hints.put(NAMES, Variant.of(SchemaCodec.NAMES, SchemaCodec.names(schema)));
    hints.put(FIELDS, Variant.of(SchemaCodec.FIELDS, SchemaCodec.fields(schema)));
    hints.put(VERSION_HINT, VERSION);
    hints.put("dee4j-types", Variant.of(SchemaCodec.NAMES, SchemaCodec.types(schema)));
    hints.put("dee4j-leader-writable", Variant.of(leaderWritable));
    body.writeValue(HINTS, HINTS.check(hints));
    return Optional.of(body.finish(SIGNATURE));
  }

  /**
   * Decodes a libdee leader's answer, or returns nothing if the leader has our extension after all.
   * The schema is the replica's, if it has one.
   */
  public static Optional<Snapshot> decode(SwarmName swarm, Received reply, @Nullable Schema known) {
    BodyReader body = Protocol.open(reply, SIGNATURE, Changes.SIGNATURE);
    Schema schema = SchemaCodec.fromWireTypes(Changes.readHead(body, swarm), known);
    Changes changes = Changes.readRest(body, schema);
    List<KeyedRow> rows = new ArrayList<>(changes.steps().size());
    for (Step step : changes.steps()) {
      if (step.kind() != Step.Kind.ADD || step.position() != rows.size()) {
        throw new IllegalArgumentException("it is not a list of additions in order");
      }
      rows.add(new KeyedRow(Edit.NO_KEY, step.cells()));
    }
    Map<?, ?> hints =
        reply.signature().equals(SIGNATURE) ? (Map<?, ?>) body.readValue(HINTS) : Map.of();
    body.expectEnd();
    if (VERSION.equals(hints.get(VERSION_HINT))) {
      return Optional.empty();
    }
    schema = withHint(schema, hints.get(NAMES), SchemaCodec.NAMES, SchemaCodec::withNames);
    schema = withHint(schema, hints.get(FIELDS), SchemaCodec.FIELDS, SchemaCodec::withFields);
    return Optional.of(new Snapshot(Revision.foreign(changes.after()), schema, Map.of(), rows));
  }

  /** libdee allows names and fields that we do not, such as repeated ones. The rows still count. */
  private static Schema withHint(
      Schema schema,
      @Nullable Object hint,
      ValueType type,
      BiFunction<Schema, Object, Schema> apply) {
    try {
      return hint instanceof Variant given && given.type().equals(type)
          ? apply.apply(schema, given.value())
          : schema;
    } catch (IllegalArgumentException e) {
      Callbacks.report("a leader's column names or fields are ignored", e);
      return schema;
    }
  }
}
