package org.dee4j.replication.internal;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.dee4j.model.Schema;
import org.dee4j.replication.internal.Edit.Place;
import org.dee4j.replication.internal.Snapshot.KeyedRow;
import org.dee4j.sharing.RejectedEdit;
import org.dee4j.sharing.RejectedEdit.Kind;
import org.jspecify.annotations.Nullable;

/**
 * This replica's edits until they are safe. They are <i>open</i> until sealed into a submission,
 * which then <i>waits</i> to be ordered. One that this replica has put in its own ledger is
 * <i>provisional</i> until others are known to have it too.
 */
final class Outbox {
  private static final class Batch {
    final long ticket;
    final long bytesBefore;
    Submission submission;
    boolean sent;

    Batch(long ticket, long bytesBefore, Submission submission) {
      this.ticket = ticket;
      this.bytesBefore = bytesBefore;
      this.submission = submission;
    }
  }

  /** Edits that were given up, with the last schema among them, and a ticket for all of it. */
  record Dropped(List<Edit> edits, @Nullable Schema schema, long ticket) {
    Dropped(List<Edit> edits, long ticket) {
      this(edits, null, ticket);
    }

    /** A schema that the swarm has anyway is no loss. */
    void report(ReplicaListener listener, @Nullable Schema swarms, String reason, boolean inDoubt) {
      for (Edit edit : edits) {
        listener.rejected(new RejectedEdit(edit.kind(), edit.cells(), reason, inDoubt), ticket);
      }
      if (schema != null && !schema.equals(swarms)) {
        listener.schemaRejected(schema, reason, ticket);
      }
    }
  }

  private final LongSupplier random;
  private final Deque<Batch> provisional = new ArrayDeque<>();
  private final Deque<Batch> waiting = new ArrayDeque<>();
  private List<Edit> open = new ArrayList<>();
  private @Nullable Schema openSchema;
  private long writer;
  private long lastNumber;
  private long lastTicket;
  private long bytesEver;
  private long bytesSealed;

  Outbox(LongSupplier random) {
    this.random = random;
    this.writer = random.getAsLong();
  }

  long writer() {
    return writer;
  }

  void add(Edit edit) {
    open.add(edit);
    bytesEver += Weight.of(edit);
  }

  /** About how much memory the edits take that are not in the ledger. */
  long waitingBytes() {
    Batch oldest = waiting.peek();
    return bytesEver - (oldest == null ? bytesSealed : oldest.bytesBefore);
  }

  void describe(Schema schema) {
    openSchema = schema;
  }

  /** Whether the model shows nothing that the ledger lacks. */
  boolean isInLedger() {
    return waiting.isEmpty() && open.isEmpty();
  }

  int waitingCount() {
    return waiting.size();
  }

  boolean hasProvisional() {
    return !provisional.isEmpty();
  }

  boolean describesSchema() {
    return openSchema != null
        || waiting.stream().anyMatch(batch -> batch.submission.schema() != null);
  }

  /** The edits that the model shows and the ledger lacks, in order. */
  Stream<Edit> unordered() {
    return Stream.concat(
        waiting.stream().flatMap(batch -> batch.submission.edits().stream()), open.stream());
  }

  /** Returns a ticket that stands for all edits so far. */
  long seal() {
    if (!open.isEmpty() || openSchema != null) {
      waiting.add(
          new Batch(
              ++lastTicket, bytesSealed, new Submission(writer, ++lastNumber, openSchema, open)));
      open = new ArrayList<>();
      openSchema = null;
      bytesSealed = bytesEver;
    }
    return lastTicket;
  }

  /** Adds a submission of nothing, and leaves the open edits open. */
  void addEmpty() {
    waiting.add(
        new Batch(
            ++lastTicket, bytesSealed, new Submission(writer, ++lastNumber, null, List.of())));
  }

  /** The ticket that sealing would return. */
  private long comingTicket() {
    return open.isEmpty() ? lastTicket : lastTicket + 1;
  }

  /** The last ticket whose edits are all safe or rejected. */
  long settledTicket() {
    Batch oldest = provisional.isEmpty() ? waiting.peek() : provisional.peek();
    return oldest == null ? lastTicket : oldest.ticket - 1;
  }

  /** The number of the last submission that is safe. */
  long confirmedNumber() {
    return lastNumber - provisional.size() - waiting.size();
  }

  /** The submissions to send now: all that wait, or only those never sent. */
  List<Submission> send(boolean again) {
    Deque<Submission> due = new ArrayDeque<>();
    for (Iterator<Batch> newestFirst = waiting.descendingIterator(); newestFirst.hasNext(); ) {
      Batch batch = newestFirst.next();
      if (batch.sent && !again) {
        break;
      }
      batch.sent = true;
      due.push(batch.submission);
    }
    return List.copyOf(due);
  }

  @Nullable Submission next() {
    Batch batch = waiting.peek();
    return batch == null ? null : batch.submission;
  }

  /** The next submission goes into the ledger. Returns its ticket. */
  long ordered() {
    Batch batch = waiting.remove();
    batch.sent = true;
    provisional.add(batch);
    return batch.ticket;
  }

  /** The ledger is about to be replaced, perhaps by one without the provisional submissions. */
  void takeBackProvisional() {
    while (!provisional.isEmpty()) {
      waiting.push(provisional.removeLast());
    }
  }

  void confirm(long number) {
    for (Deque<Batch> batches : List.of(provisional, waiting)) {
      while (!batches.isEmpty() && batches.element().submission.number() <= number) {
        batches.remove();
      }
    }
  }

  /**
   * The changes and moves that wait, up to a submission, whose rows are gone and were not removed
   * here. A snapshot that holds them does not tell whether they came to anything.
   */
  Dropped ofMissingRows(long number, Rows rows) {
    Set<Long> removed =
        unordered().filter(edit -> edit.kind() == Kind.REMOVE).map(Edit::key).collect(toSet());
    List<Edit> edits = new ArrayList<>();
    long ticket = 0;
    for (Batch batch : waiting) {
      for (Edit edit :
          batch.submission.number() <= number ? batch.submission.edits() : List.<Edit>of()) {
        if (edit.kind() != Kind.ADD
            && !rows.contains(edit.key())
            && !removed.contains(edit.key())) {
          edits.add(edit);
          ticket = batch.ticket;
        }
      }
    }
    return new Dropped(edits, ticket);
  }

  Dropped dropProvisional() {
    return dropFront(provisional, batch -> true);
  }

  Dropped dropSent() {
    takeBackProvisional();
    return dropFront(waiting, batch -> batch.sent);
  }

  Dropped dropAll() {
    takeBackProvisional();
    seal();
    return dropFront(waiting, batch -> true);
  }

  private static Dropped dropFront(Deque<Batch> batches, Predicate<Batch> goes) {
    List<Edit> edits = new ArrayList<>();
    long ticket = 0;
    Schema schema = null;
    while (!batches.isEmpty() && goes.test(batches.element())) {
      ticket = batches.element().ticket;
      Submission dropped = batches.remove().submission;
      edits.addAll(dropped.edits());
      schema = dropped.schema() != null ? dropped.schema() : schema;
    }
    return new Dropped(edits, schema, ticket);
  }

  /** Puts additions of these rows before all that waits. {@link #startAfresh} must follow. */
  void addFirst(List<KeyedRow> rows) {
    List<Edit> edits =
        rows.stream().map(row -> new Edit(Kind.ADD, row.key(), Place.END, row.cells())).toList();
    Batch next = waiting.peek();
    waiting.push(
        new Batch(
            next == null ? ++lastTicket : next.ticket,
            next == null ? bytesSealed : next.bytesBefore,
            new Submission(writer, 0, null, edits)));
  }

  /** Goes on under a new writer, as the numbers may have a gap. */
  void startAfresh() {
    writer = random.getAsLong();
    lastNumber = 0;
    for (Batch batch : waiting) {
      Submission old = batch.submission;
      batch.submission = new Submission(writer, ++lastNumber, old.schema(), old.edits());
    }
  }

  /**
   * Gives the edits that wait the keys that they have among other rows, and returns those whose row
   * is not there. No leader may still order them as they were.
   */
  Dropped carryOver(Map<Long, Long> newKeys, Rows rows) {
    Set<Long> added = new HashSet<>();
    List<Edit> lost = new ArrayList<>();
    long ticket = comingTicket();
    rewrite(
        edits -> {
          List<Edit> kept = new ArrayList<>();
          for (Edit old : edits) {
            Edit edit = old.rekeyed(newKeys);
            if (edit.kind() == Kind.ADD) {
              added.add(edit.key());
            }
            (added.contains(edit.key()) || rows.contains(edit.key()) ? kept : lost).add(edit);
          }
          return kept;
        });
    return new Dropped(lost, ticket);
  }

  private void rewrite(UnaryOperator<List<Edit>> rewrite) {
    for (Batch batch : waiting) {
      Submission old = batch.submission;
      batch.submission =
          new Submission(writer, old.number(), old.schema(), rewrite.apply(old.edits()));
    }
    open = new ArrayList<>(rewrite.apply(open));
  }
}
