package org.dee4j.dbus.messages;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.dee4j.dbus.wire.Body;
import org.dee4j.dbus.wire.BodyWriter;
import org.dee4j.model.Schema;
import org.dee4j.replication.internal.Commit;
import org.dee4j.replication.internal.Edit;
import org.dee4j.replication.internal.Step;
import org.jspecify.annotations.Nullable;

/** Turns a commit into {@code Commit} signals of a bounded size, each with its {@code Context}. */
public final class CommitEncoder {

  /** Takes a commit's parts in order. */
  public interface Sink {
    /** A commit without steps has only a context, since libdee has no use for it. */
    void part(Body context, @Nullable Body commit);
  }

  // A body starts with room for these, so that the usual one is not copied as it grows.
  private static final int GUESSED_ROWS = 256;
  private static final int GUESSED_CELL_BYTES = 40;

  private final SwarmName swarm;
  private final Commit commit;

  private CommitEncoder(SwarmName swarm, Commit commit) {
    this.swarm = swarm;
    this.commit = commit;
  }

  /** Encodes a commit that has an origin. Without a schema it can have no steps. */
  public static void encode(SwarmName swarm, @Nullable Schema schema, Commit commit, Sink sink) {
    CommitEncoder encoder = new CommitEncoder(swarm, commit);
    if (commit.steps().isEmpty()) {
      sink.part(encoder.context(0, true, List.of()), null);
    } else {
      encoder.encodeSteps(requireNonNull(schema), sink);
    }
  }

  private void encodeSteps(Schema schema, Sink sink) {
    List<Step> steps = withoutMoves(commit.steps());
    RowCodec rows = new RowCodec(schema);
    long seqnum = commit.before();
    int from = 0;
    for (int part = 0; from < steps.size(); part++) {
      BodyWriter body =
          new BodyWriter(
              Math.min(steps.size() - from, GUESSED_ROWS) * schema.size() * GUESSED_CELL_BYTES);
      Changes.writeHead(body, swarm, schema);
      int to = Protocol.writePart(body, 4, steps, from, step -> rows.write(body, step.cells()));
      List<Step> written = steps.subList(from, to);
      boolean last = to == steps.size();
      long after = last ? commit.after() : seqnum + written.stream().mapToLong(Step::cost).sum();
      new Changes(written, seqnum, after).writeTail(body);
      sink.part(context(part, last, written), body.finish(Changes.SIGNATURE));
      seqnum = after;
      from = to;
    }
  }

  /** A move becomes a removal, and an addition with no key. */
  private static List<Step> withoutMoves(List<Step> steps) {
    List<Step> plain = new ArrayList<>(steps.size());
    for (Step step : steps) {
      if (step.kind() == Step.Kind.MOVE) {
        plain.add(new Step(Step.Kind.REMOVE, step.position(), Edit.NO_KEY, List.of()));
        plain.add(new Step(Step.Kind.ADD, step.to(), Edit.NO_KEY, step.cells()));
      } else {
        plain.add(step);
      }
    }
    return plain;
  }

  private Body context(int part, boolean last, List<Step> steps) {
    List<Long> keys =
        steps.stream().filter(step -> step.kind() == Step.Kind.ADD).map(Step::key).toList();
    return new Context(
            requireNonNull(commit.origin()),
            part,
            last,
            !steps.isEmpty(),
            part == 0 ? commit.schema() : null,
            keys)
        .encode(swarm);
  }
}
