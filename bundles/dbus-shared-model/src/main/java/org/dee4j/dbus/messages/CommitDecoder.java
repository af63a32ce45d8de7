package org.dee4j.dbus.messages;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.dee4j.dbus.wire.BodyReader;
import org.dee4j.dbus.wire.Received;
import org.dee4j.model.Schema;
import org.dee4j.replication.internal.Commit;
import org.dee4j.replication.internal.Edit;
import org.dee4j.replication.internal.Step;
import org.jspecify.annotations.Nullable;

/** Puts the {@code Context} and {@code Commit} signals of a dee4j leader together into commits. */
public final class CommitDecoder {
  private final SwarmName swarm;
  private Commit.@Nullable Origin origin;
  private @Nullable Schema described;
  private List<Step> steps = new ArrayList<>();
  private int parts;
  private long before;

  /** From the context that awaits its commit. */
  private @Nullable List<Long> keys;

  private boolean last;

  public CommitDecoder(SwarmName swarm) {
    this.swarm = swarm;
  }

  /**
   * Decodes a {@code Commit} that came with no context. The schema is the replica's, if it has one.
   */
  public static Commit decodePlain(SwarmName swarm, Received signal, @Nullable Schema schema) {
    BodyReader body = Protocol.open(signal, Changes.SIGNATURE);
    List<String> types = Changes.readHead(body, swarm);
    Schema used =
        schema != null ? checkTypes(types, schema) : SchemaCodec.fromWireTypes(types, null);
    Changes changes = Changes.readRest(body, used);
    body.expectEnd();
    return new Commit(null, changes.before(), changes.after(), used, changes.steps());
  }

  /** Whether a {@code Context} is followed by a {@code Commit}. */
  public static boolean announcesCommit(Received context) {
    return Context.decode(context).hasCommit();
  }

  /** Whether libdee peers have been sent some parts of a commit, and not its last. */
  public boolean isMidway() {
    return origin != null && !steps.isEmpty();
  }

  /**
   * Takes the sender's next signal, and returns the commit that it completes, if any.
   *
   * @param seqnum the replica's, which a commit without steps leaves as it is
   * @throws IllegalArgumentException if it is malformed; all parts so far are then dropped
   */
  public @Nullable Commit take(Received signal, @Nullable Schema schema, long seqnum) {
    try {
      return signal.member().equals(Protocol.CONTEXT)
          ? takeContext(signal, seqnum)
          : takeCommit(signal, schema);
    } catch (IllegalArgumentException e) {
      reset();
      throw e;
    }
  }

  private @Nullable Commit takeContext(Received signal, long seqnum) {
    Context context = Context.decode(signal);
    if (keys != null
        || context.part() != parts++
        || (origin != null && !context.origin().equals(origin))) {
      throw new IllegalArgumentException("a part of a commit is missing");
    }
    if (origin == null) {
      origin = context.origin();
      described = context.schema();
      before = seqnum;
    }
    last = context.isLast();
    keys = context.keys();
    return context.hasCommit() ? null : finish(seqnum);
  }

  private @Nullable Commit takeCommit(Received signal, @Nullable Schema known) {
    if (keys == null) {
      throw new IllegalArgumentException("it has no context");
    }
    Schema schema = described != null ? described : known;
    if (schema == null) {
      throw new IllegalArgumentException("it has rows, and the swarm has no schema");
    }
    BodyReader body = Protocol.open(signal, Changes.SIGNATURE);
    Changes changes = Changes.readRest(body, checkTypes(Changes.readHead(body, swarm), schema));
    body.expectEnd();
    before = parts == 1 ? changes.before() : before;
    Iterator<Long> unused = keys.iterator();
    for (Step step : changes.steps()) {
      steps.add(step.kind() == Step.Kind.ADD ? keyed(step, unused) : step);
    }
    keys = null;
    return last ? finish(changes.after()) : null;
  }

  /** An addition with its key or, if it has none, the move that it ends. */
  private Step keyed(Step addition, Iterator<Long> unused) {
    if (!unused.hasNext()) {
      throw new IllegalArgumentException("it adds more rows than its context has keys");
    }
    long key = unused.next();
    if (key != Edit.NO_KEY) {
      return new Step(Step.Kind.ADD, addition.position(), key, addition.cells());
    }
    Step removal = steps.isEmpty() ? addition : steps.remove(steps.size() - 1);
    if (removal.kind() != Step.Kind.REMOVE) {
      throw new IllegalArgumentException("a move does not start with a removal");
    }
    return new Step(Step.Kind.MOVE, removal.position(), addition.position(), key, addition.cells());
  }

  private Commit finish(long after) {
    Commit commit = new Commit(origin, before, after, described, steps);
    reset();
    return commit;
  }

  private void reset() {
    origin = null;
    described = null;
    keys = null;
    steps = new ArrayList<>();
    parts = 0;
  }

  private static Schema checkTypes(List<String> types, Schema schema) {
    if (!SchemaCodec.wireTypes(schema).equals(types)) {
      throw new IllegalArgumentException("its column types are not those of " + schema);
    }
    return schema;
  }
}
