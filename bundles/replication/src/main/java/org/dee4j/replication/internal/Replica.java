package org.dee4j.replication.internal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import org.dee4j.model.Schema;
import org.dee4j.runtime.internal.LiveModel;
import org.dee4j.sharing.RejectedEdit.Kind;
import org.dee4j.sharing.SharingException;
import org.jspecify.annotations.Nullable;

/**
 * One model's part in a swarm. The model shows the {@link Ledger} with the {@link Outbox}'s edits
 * on top. A leader is a replica that also {@linkplain #order orders} submissions.
 *
 * <p>Every method needs the model's write lock. One that throws has changed nothing.
 */
public final class Replica {
  private final LiveModel model;
  private final LongSupplier random;
  private final RowKeys keys = new RowKeys();
  private final Recorder recorder;
  private final Outbox outbox;
  private Unordered unordered = new Unordered();
  private Ledger ledger;
  private ReplicaListener listener;

  /** Whether others' changes have come between the ledger and the edits on top of it. */
  private boolean overtaken;

  private boolean hasBeenInSwarm;
  private boolean detached;

  /**
   * Starts to record a model's edits. {@code random} gives keys and names that no other peer has.
   */
  public Replica(LiveModel model, LongSupplier random, ReplicaListener listener) {
    this.model = model;
    this.random = random;
    this.listener = listener;
    this.outbox = new Outbox(random);
    this.recorder = new Recorder(model, keys, random.getAsLong(), new Recorded());
    Revision own = Revision.foreign(Math.max(model.announcer().seqnum(), model.rowCount()));
    this.ledger =
        new Ledger(
            new Snapshot(own, model.table().schemaIfSet(), Map.of(), recorder.keyPresentRows()));
    model.announcer().follow(recorder);
  }

  public void setListener(ReplicaListener next) {
    listener = next;
  }

  /** Visits the rows that the edits which wait would send. */
  public void forEachWaitingRow(Consumer<List<Object>> visitor) {
    outbox.unordered().forEach(edit -> visitor.accept(edit.cells()));
  }

  public Revision revision() {
    return ledger.revision();
  }

  /** The swarm's schema or, while it has none, the model's. */
  public @Nullable Schema schema() {
    return ledger.schema() != null ? ledger.schema() : model.table().schemaIfSet();
  }

  /** The ledger as of now, to read. {@link #adopt} replaces it. */
  public Ledger ledger() {
    return ledger;
  }

  public int waitingSubmissions() {
    return outbox.waitingCount();
  }

  /** About how much memory the edits take that wait. */
  public long waitingBytes() {
    return outbox.waitingBytes();
  }

  public Snapshot snapshot() {
    return ledger.snapshot();
  }

  /** Makes a submission of the edits so far, and returns a ticket that stands for them. */
  public long seal() {
    return outbox.seal();
  }

  /** The last ticket whose edits are all safe or rejected. */
  public long settledTicket() {
    return outbox.settledTicket();
  }

  /** The submissions for a dee4j leader: all that wait, or only those never sent. */
  public List<Submission> submissions(boolean again) {
    return outbox.send(again);
  }

  public boolean isWriter(long writer) {
    return writer == outbox.writer();
  }

  /** Prepares to lead: rows that no dee4j leader has ordered start a history. */
  public void lead() {
    Revision now = revision();
    if (now.history() == Revision.NO_HISTORY) {
      ledger.setRevision(
          new Revision(random.getAsLong(), now.epoch(), now.seqnum(), random.getAsLong()));
    }
    hasBeenInSwarm = true;
  }

  /** Starts a leader's epoch, with a submission that tells the followers of it. */
  public void startEpoch() {
    Revision now = revision();
    ledger.setRevision(new Revision(now.history(), now.epoch() + 1, now.seqnum(), now.digest()));
    announce();
  }

  /** Adds a submission of nothing, by whose commit followers see whether they are in step. */
  public void announce() {
    outbox.addEmpty();
  }

  /**
   * As the leader, orders another writer's submission. Returns null for one that is held already.
   *
   * @throws IllegalArgumentException if it cannot be taken
   */
  public @Nullable Commit order(Submission submission) {
    long last = ledger.lastNumber(submission.writer());
    if (submission.number() <= last) {
      return null;
    }
    if (submission.number() != last + 1 || isWriter(submission.writer())) {
      throw new IllegalArgumentException("the leader lacks this writer's earlier edits");
    }
    try {
      model.table().guards().checkWrite();
    } catch (IllegalStateException refusal) {
      // What this peer's own users may not write, such as to a full disk, it must not acknowledge.
      throw new IllegalArgumentException(refusal.getMessage(), refusal);
    }
    if (!SchemaFit.holds(model, submission.schema())) {
      throw new IllegalArgumentException("the swarm's columns are " + schema());
    }
    return take(submission);
  }

  /**
   * Takes another writer's submission, which the ledger {@linkplain Ledger#admits admits}.
   *
   * @throws SharingException if its schema is not the model's
   */
  public Commit take(Submission submission) {
    SchemaFit.check(model, submission.schema());
    overtaken |= !outbox.isInLedger();
    return sequence(
        submission,
        revision().epoch(),
        (edit, step, rebase) -> Optional.ofNullable(step).ifPresent(rebase::take));
  }

  /**
   * Orders this replica's next submission itself, as a leader does, or a follower of libdee. It
   * stays provisional until {@link #confirm}. Returns null if none waits.
   */
  public @Nullable Commit orderOwn() {
    return orderOwn(revision().epoch());
  }

  public boolean hasProvisional() {
    return outbox.hasProvisional();
  }

  /** Others have this commit of the replica's own, and all before it. */
  public void confirm(Commit commit) {
    Commit.Origin origin = requireNonNull(commit.origin());
    if (isWriter(origin.writer())) {
      outbox.confirm(origin.number());
    }
  }

  /**
   * Takes a commit. Returns it as a leader would pass it on, or null if it does not start from this
   * replica's state.
   *
   * @throws IllegalArgumentException if it is malformed
   * @throws SharingException if its schema is not the model's
   */
  public @Nullable Commit apply(Commit commit) {
    Commit.Origin origin = commit.origin();
    if (!ledger.isFollowedBy(commit)) {
      return null;
    }
    if (origin != null && isWriter(origin.writer())) {
      return acknowledge(origin);
    }
    SchemaFit.check(model, commit.schema());
    List<Step> steps = ledger.check(commit);
    Revision before = revision();
    overtaken |= !outbox.isInLedger();
    Rebase rebase = new Rebase(ledger.rows(), unordered);
    steps.forEach(rebase::take);
    finish(commit, rebase);
    Commit.Origin passedOn =
        new Commit.Origin(Commit.NO_WRITER, 0, before.epoch(), before.digest());
    return new Commit(passedOn, commit.before(), commit.after(), commit.schema(), steps);
  }

  /** A new leader has the same rows as this replica. */
  public void agree(Revision leaders) {
    outbox.confirm(ledger.lastNumber(outbox.writer()));
    ledger.setRevision(leaders);
  }

  /**
   * Takes a leader's state in place of the ledger, puts the edits that wait on top of it, and
   * changes the model by the difference.
   *
   * @throws IllegalArgumentException if it is malformed
   * @throws SharingException if its schema is not the model's
   */
  public void adopt(Snapshot snapshot) {
    adopt(snapshot, false);
  }

  /** If the history is another, {@code addsOwnRows} makes edits of the rows that it replaces. */
  public void adopt(Snapshot snapshot, boolean addsOwnRows) {
    SchemaFit.check(model, snapshot.schema());
    Ledger old = ledger;
    ledger = new Ledger(snapshot.keyed(random));
    long history = revision().history();
    boolean sameKeys = history != Revision.NO_HISTORY && history == old.revision().history();
    long held = ledger.lastNumber(outbox.writer());
    boolean carriesOn = sameKeys && held >= outbox.confirmedNumber();
    if (carriesOn) {
      reject(
          outbox.ofMissingRows(held, ledger.rows()),
          "another peer has removed its row, just before or just after it",
          true);
      outbox.takeBackProvisional();
      outbox.confirm(held);
      if (old.isAheadOf(ledger)) {
        // Rows that only this replica had may come again, after the edits that were made to them.
        carryOver(Map.of());
      }
    } else {
      reject(
          outbox.dropSent(),
          "the swarm has a new leader or new rows, and cannot tell whether it holds",
          true);
      if (addsOwnRows && !sameKeys) {
        outbox.addFirst(old.rows().toList());
      }
      carryOver(sameKeys || addsOwnRows ? Map.of() : Kinship.newKeys(old.rows(), ledger.rows()));
      outbox.startAfresh();
    }
    Schema own = model.table().schemaIfSet();
    if (snapshot.schema() == null && own != null) {
      recorded(() -> outbox.describe(own));
    }
    showLedgerAndOutbox(old.revision().seqnum());
    if (hasBeenInSwarm && !carriesOn) {
      listener.replaced();
    }
    hasBeenInSwarm = true;
  }

  /** A libdee leader has refused what was sent. Its clone must be adopted next. */
  public void rejectProvisional(String reason, boolean inDoubt) {
    reject(outbox.dropProvisional(), reason, inDoubt);
  }

  /** A dee4j leader has refused a submission: takes back all edits that are not in the ledger. */
  public void rejectAll(String reason) {
    reject(outbox.dropAll(), reason, false);
    outbox.startAfresh();
    showLedgerAndOutbox(revision().seqnum());
  }

  /** Stops recording and changing the model. What was recorded can still be sent. */
  public void detach() {
    detached = true;
    model.announcer().unfollow(recorder);
  }

  /** The ledger has forgotten this writer, so what waits goes on under a new one. */
  public void renumber() {
    outbox.startAfresh();
  }

  /** Reports all edits that are not safe, as the replica ends. */
  public void abandon(String reason) {
    reject(outbox.dropSent(), reason, true);
    reject(outbox.dropAll(), reason, false);
  }

  private @Nullable Commit acknowledge(Commit.Origin origin) {
    Submission next = outbox.next();
    if (next == null || next.number() != origin.number()) {
      return null;
    }
    // The same submission on the same state gives the same steps as it gave the leader.
    Commit commit = orderOwn(origin.epoch());
    outbox.confirm(origin.number());
    return commit;
  }

  private @Nullable Commit orderOwn(long epoch) {
    Submission next = outbox.next();
    if (next == null) {
      return null;
    }
    long ticket = outbox.ordered();
    Commit commit =
        sequence(next, epoch, (edit, step, rebase) -> takeOwn(edit, ticket, step, rebase));
    overtaken &= !outbox.isInLedger();
    return commit;
  }

  /** Puts an edit in the ledger. It has no step if it comes to nothing. */
  private interface Taker {
    void take(Edit edit, @Nullable Step step, Rebase rebase);
  }

  private Commit sequence(Submission submission, long epoch, Taker taker) {
    Rows rows = ledger.rows();
    Rebase rebase = new Rebase(rows, unordered);
    StepList steps = new StepList();
    for (Edit edit : submission.edits()) {
      Step step = rows.resolve(edit);
      taker.take(edit, step, rebase);
      if (step != null) {
        steps.add(step, rows.size());
      }
    }
    Commit commit = ledger.commitOf(submission, epoch, steps);
    finish(commit, rebase);
    return commit;
  }

  /** The model shows the edit already, though perhaps not where it has come to be. */
  private void takeOwn(Edit edit, long ticket, @Nullable Step step, Rebase rebase) {
    unordered.remove(edit);
    if (step != null) {
      ledger.rows().apply(step);
    } else if (edit.kind() != Kind.REMOVE && !ledger.rows().contains(edit.key())) {
      reject(new Outbox.Dropped(List.of(edit), ticket), "another peer has removed its row", false);
    }
    if (overtaken && (edit.kind() == Kind.ADD || edit.kind() == Kind.MOVE)) {
      rebase.putInPlace(edit.key());
    }
  }

  private void finish(Commit commit, Rebase rebase) {
    ledger.record(commit);
    project(commit.before(), commit.after(), commit.schema(), rebase::applyTo);
  }

  /**
   * Gives the model's rows and the edits that wait the keys that they have in a new ledger, and
   * rejects the edits of rows that it lacks.
   */
  private void carryOver(Map<Long, Long> newKeys) {
    if (!detached) {
      keys.rekey(model.allIds(), newKeys);
    }
    reject(outbox.carryOver(newKeys, ledger.rows()), "the swarm no longer has its row", false);
  }

  private void showLedgerAndOutbox(long seqnumBefore) {
    unordered = new Unordered();
    overtaken = !outbox.isInLedger();
    Rows target = overtaken ? Rows.of(ledger.rows().toList()) : ledger.rows();
    outbox
        .unordered()
        .forEach(
            edit -> {
              unordered.add(edit);
              Optional.ofNullable(target.resolve(edit)).ifPresent(target::apply);
            });
    project(seqnumBefore, revision().seqnum(), ledger.schema(), model -> model.show(target));
  }

  private void project(
      long before, long after, @Nullable Schema schema, Consumer<Projection> changes) {
    if (detached) {
      return;
    }
    Projection projection =
        new Projection(model, keys, () -> listener.commitStarted(before, after));
    recorder.ignoring(
        () -> {
          try {
            if (schema != null && !outbox.describesSchema()) {
              projection.describe(schema);
            }
            changes.accept(projection);
          } finally {
            projection.finish(() -> listener.commitFinished(before, after));
          }
        });
  }

  private void reject(Outbox.Dropped dropped, String reason, boolean inDoubt) {
    dropped.report(listener, ledger.schema(), reason, inDoubt);
  }

  private void recorded(Runnable addToOutbox) {
    addToOutbox.run();
    listener.edited();
  }

  private final class Recorded implements Recorder.Sink {
    @Override
    public void edited(Edit edit) {
      unordered.add(edit);
      recorded(() -> outbox.add(edit));
    }

    @Override
    public void described(Schema schema) {
      recorded(() -> outbox.describe(schema));
    }

    @Override
    public void modelClosed() {
      detach();
      listener.modelClosed();
    }

    @Override
    public void evict(Predicate<Object> hasLeft) {
      listener.evict(hasLeft);
    }
  }
}
