package org.dee4j.replication.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dee4j.collections.internal.LongIntMap;
import org.dee4j.model.Schema;
import org.jspecify.annotations.Nullable;

/**
 * The state that the leader has ordered, as far as this replica knows. Edits that wait are not in
 * it.
 */
public final class Ledger {
  /** Bounds the memory of a swarm that short-lived writers keep joining. */
  private static final int REMEMBERED_WRITERS = 10_000;

  private final Rows rows;
  private final Map<Long, Long> lastNumbers;
  private Revision revision;
  private @Nullable Schema schema;

  /** Throws {@link IllegalArgumentException} if two rows have one key. */
  public Ledger(Snapshot snapshot) {
    rows = Rows.of(snapshot.rows());
    lastNumbers = new LinkedHashMap<>(snapshot.lastNumbers());
    revision = snapshot.revision();
    schema = snapshot.schema();
  }

  Rows rows() {
    return rows;
  }

  public Revision revision() {
    return revision;
  }

  void setRevision(Revision replacement) {
    revision = replacement;
  }

  public @Nullable Schema schema() {
    return schema;
  }

  /** The writer's last submission that is held, or 0. */
  public long lastNumber(long writer) {
    return lastNumbers.getOrDefault(writer, 0L);
  }

  public int rowCount() {
    return rows.size();
  }

  /** About how many bytes the rows take. */
  public long rowBytes() {
    return rows.bytes();
  }

  /** Whether a submission is its writer's next, and has these columns or brings the first. */
  public boolean admits(long writer, long number, @Nullable Schema brought) {
    return number == lastNumber(writer) + 1
        && (schema == null
            ? brought != null
            : brought == null || brought.types().equals(schema.types()));
  }

  /** Takes a submission that it admits. Only for a ledger that is no replica's. */
  public void take(Submission submission) {
    StepList steps = new StepList();
    for (Edit edit : submission.edits()) {
      Step step = rows.resolve(edit);
      if (step != null) {
        rows.apply(step);
        steps.add(step, rows.size());
      }
    }
    record(commitOf(submission, revision.epoch(), steps));
  }

  /** The commit that a submission has come to. */
  Commit commitOf(Submission submission, long epoch, StepList steps) {
    return new Commit(
        new Commit.Origin(submission.writer(), submission.number(), epoch, revision.digest()),
        revision.seqnum(),
        revision.seqnum() + steps.cost(),
        submission.schema(),
        steps.steps());
  }

  /** Whether this ledger holds a submission that the other lacks. */
  boolean isAheadOf(Ledger other) {
    return lastNumbers.entrySet().stream()
        .anyMatch(last -> last.getValue() > other.lastNumber(last.getKey()));
  }

  public Snapshot snapshot() {
    return new Snapshot(revision, schema, new LinkedHashMap<>(lastNumbers), rows.toList());
  }

  /** Whether a commit starts from this state. libdee also takes any first commit. */
  boolean isFollowedBy(Commit commit) {
    return commit.origin() != null
        ? commit.origin().digest() == revision.digest()
        : commit.before() == revision.seqnum() || revision.seqnum() == 0;
  }

  /**
   * Checks a commit whole, and returns its steps with a key for each added row and a removal for
   * each cleared one.
   */
  List<Step> check(Commit commit) {
    List<Step> steps = new ArrayList<>(commit.steps().size());
    LongIntMap added = new LongIntMap(commit.steps().size());
    long size = rows.size();
    long cost = 0;
    int count = 0;
    for (Step step : commit.steps()) {
      count++;
      cost += step.kind() == Step.Kind.CLEAR ? Math.max(1, size) : step.cost();
      if (step.kind() == Step.Kind.CLEAR) {
        steps.addAll(
            Collections.nCopies((int) size, new Step(Step.Kind.REMOVE, 0, Edit.NO_KEY, List.of())));
        size = 0;
      } else if (step.kind() == Step.Kind.ADD) {
        // Every replica derives the same keys for a libdee peer's rows.
        long key = step.key() != Edit.NO_KEY ? step.key() : Revision.mix(revision.digest(), count);
        if (rows.contains(key) || added.get(key) != LongIntMap.ABSENT) {
          throw new IllegalArgumentException("it adds a row under a key that is taken");
        }
        added.put(key, 0);
        int position = (int) Math.min(Integer.toUnsignedLong(step.position()), size++);
        boolean isAsGiven = position == step.position() && key == step.key();
        steps.add(isAsGiven ? step : new Step(Step.Kind.ADD, position, key, step.cells()));
      } else {
        checkPosition(step.position(), size);
        checkPosition(step.to(), size);
        size -= step.kind() == Step.Kind.REMOVE ? 1 : 0;
        steps.add(step);
      }
    }
    if (Long.compareUnsigned(commit.after(), commit.before()) < 0
        || Long.compareUnsigned(cost, commit.after() - commit.before()) > 0) {
      throw new IllegalArgumentException("it has more changes than its seqnums allow");
    }
    return steps;
  }

  private static void checkPosition(int position, long size) {
    if (Integer.toUnsignedLong(position) >= size) {
      throw new IllegalArgumentException(
          "it changes position " + Integer.toUnsignedString(position) + " of " + size + " rows");
    }
  }

  /** Notes a commit whose steps have been taken. */
  void record(Commit commit) {
    Commit.Origin origin = commit.origin();
    long writer = origin == null ? Commit.NO_WRITER : origin.writer();
    long number = origin == null ? 0 : origin.number();
    revision =
        revision.after(
            writer, number, origin == null ? revision.epoch() : origin.epoch(), commit.after());
    if (commit.schema() != null) {
      schema = commit.schema();
    }
    if (writer != Commit.NO_WRITER) {
      lastNumbers.remove(writer);
      lastNumbers.put(writer, number);
      if (lastNumbers.size() > REMEMBERED_WRITERS) {
        lastNumbers.remove(lastNumbers.keySet().iterator().next());
      }
    }
  }
}
