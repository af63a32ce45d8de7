package org.dee4j.replication.share.internal;

import static java.util.Objects.requireNonNull;

import java.lang.System.Logger.Level;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Predicate;
import org.dee4j.model.Model;
import org.dee4j.model.Schema;
import org.dee4j.model.Subscription;
import org.dee4j.model.Transaction;
import org.dee4j.replication.internal.Replica;
import org.dee4j.replication.internal.ReplicaListener;
import org.dee4j.runtime.internal.Callbacks;
import org.dee4j.runtime.internal.HeldLocks;
import org.dee4j.runtime.internal.LiveModel;
import org.dee4j.runtime.internal.ModelLock;
import org.dee4j.runtime.internal.ProvidedShare;
import org.dee4j.runtime.internal.RowTable;
import org.dee4j.runtime.internal.ShareProvider.Outset;
import org.dee4j.runtime.internal.ViewDefinition;
import org.dee4j.runtime.internal.WriteGuard;
import org.dee4j.sharing.RejectedEdit;
import org.dee4j.sharing.ShareListener;
import org.dee4j.sharing.ShareOptions;
import org.dee4j.sharing.ShareStatus;
import org.dee4j.sharing.SharingException;
import org.jspecify.annotations.Nullable;

/**
 * The share that a user holds. It passes requests to its loop, where a {@link Transport} does the
 * work.
 */
public final class ReplicatedShare implements ProvidedShare {
  static final System.Logger LOG = System.getLogger("org.dee4j.sharing");

  private static final String SUSPENDED = "the sharing bundle has stopped";
  private static final Duration LAST_FLUSH = Duration.ofSeconds(5);

  private final Model model;
  private final LiveModel live;
  private final ModelLock lock;
  private final String name;
  private final ShareOptions options;
  private final EventLoop loop;
  private final Bulletin bulletin;
  private final List<WriteGuard> limits;
  private final ShareGuard guard;
  private final Flushes flushes;
  private final Waiters awaitingSync;
  private final Replica replica;
  private final Seat seat;
  private final AtomicBoolean sendPosted = new AtomicBoolean();
  private final AtomicBoolean closing = new AtomicBoolean();
  private volatile String closedMessage = "the share is closed";
  private @Nullable Transport transport;
  private boolean ended;

  /** Where the replica goes at the end, if the share is being suspended. */
  private volatile @Nullable Intermission next;

  private ReplicatedShare(
      Model model, ShareOptions options, Outset outset, List<WriteGuard> limits) {
    this.model = model;
    this.live = LiveModel.of(model);
    this.lock = live.table().lock();
    this.name = options.swarm();
    this.options = options;
    this.limits = limits;
    this.loop = new EventLoop(name, this::fail);
    boolean isView = live instanceof ViewDefinition.Defined;
    this.bulletin = new Bulletin(loop, isView || options.isLeaderWritable());
    this.flushes = new Flushes(name, loop, options.timeout(), bulletin, this::resynchronize);
    this.awaitingSync = new Waiters(loop, options.timeout(), this::notSynchronized);
    lock.lockWrite();
    try {
      live.checkOpen();
      limits.forEach(this::checkPresentRows);
      Optional<Replica> kept = takeOver(outset.remains());
      this.replica =
          kept.orElseGet(
              () -> new Replica(live, new SecureRandom()::nextLong, new ReplicaEvents()));
      this.guard = new ShareGuard(options, replica, bulletin);
      limits.forEach(live.table().guards()::add);
      live.table().guards().add(guard);
      LockedReplica locked = new LockedReplica(replica, lock, loop, this::afterCall);
      this.seat =
          new Seat(
              live, options, outset, kept.isPresent(), loop, locked, bulletin, this::cameInStep);
    } finally {
      lock.unlockWrite();
    }
  }

  /**
   * Joins a swarm, or throws and leaves the model as it was.
   *
   * @param limits refuse what the transport cannot carry
   */
  public static ProvidedShare start(
      Model model,
      ShareOptions options,
      Outset outset,
      List<WriteGuard> limits,
      Function<Seat, Transport> transports) {
    if (LiveModel.of(model) instanceof Transaction) {
      throw new IllegalArgumentException("a transaction is private; share its target");
    }
    if (options.isOwner() && options.isJoiner()) {
      throw new IllegalArgumentException("an owner leads, so it cannot be a joiner");
    }
    ReplicatedShare share = new ReplicatedShare(model, options, outset, limits);
    // The first task comes before any client's message.
    share.loop.post(() -> share.transport().connect());
    try {
      share.transport = transports.apply(share.seat);
    } catch (RuntimeException e) {
      share.detach();
      throw e;
    }
    share.loop.start();
    return share;
  }

  /** The remains are of another class if this bundle has been updated too, and then of no use. */
  private Optional<Replica> takeOver(@Nullable Remains remains) {
    if (!(remains instanceof Intermission last)) {
      return Optional.empty();
    }
    Optional<Replica> kept = last.replica();
    kept.ifPresent(
        carried -> {
          carried.forEachWaitingRow(row -> limits.forEach(limit -> limit.checkRow(row.toArray())));
          carried.setListener(new ReplicaEvents());
          flushes.inherit(last.unreported());
        });
    last.end();
    return kept;
  }

  private Transport transport() {
    return requireNonNull(transport);
  }

  /** A view's hidden rows count too, since any may come to show. */
  private void checkPresentRows(WriteGuard limit) {
    RowTable table = live.table();
    Schema schema = table.schemaIfSet();
    if (schema != null) {
      limit.checkSchema(schema);
      for (int position = 0; position < table.size(); position++) {
        limit.checkRow(table.cells(table.idAt(position)));
      }
    }
  }

  @Override
  public Model model() {
    return model;
  }

  @Override
  public ShareOptions options() {
    return options;
  }

  @Override
  public ShareStatus status() {
    return bulletin.status();
  }

  @Override
  public CompletableFuture<Void> whenSynchronized() {
    CompletableFuture<Void> future = new Promise<>();
    request(
        future,
        () -> {
          awaitingSync.add(0, future, null);
          releaseIfSynchronized();
        });
    return future;
  }

  @Override
  public CompletableFuture<Void> flush() {
    CompletableFuture<Void> future = new Promise<>();
    Runnable seal = () -> lock.write(() -> seal(future)).run();
    // A changeset is never split.
    HeldLocks.whenUnlocked(seal);
    return future;
  }

  /** Seals the edits so far, and returns what is left to do once the lock is released. */
  private Runnable seal(CompletableFuture<Void> future) {
    if (closing.get()) {
      // The latest edits may not have been recorded.
      return () -> future.completeExceptionally(new SharingException(closedMessage));
    }
    long ticket = replica.seal();
    Flushes.Failure lastFailure = flushes.lastFailure();
    return () ->
        request(
            future,
            () -> {
              flushes.add(ticket, lastFailure, future);
              transport().send();
            });
  }

  private void resynchronize() {
    transport().resynchronize();
  }

  @Override
  public Subscription subscribe(ShareListener listener) {
    return bulletin.subscribe(listener);
  }

  @Override
  public boolean isClosed() {
    return closing.get();
  }

  @Override
  public void close() {
    closeAfter(this::detach);
  }

  @Override
  public Remains suspend() {
    Intermission intermission = new Intermission(live, name);
    closeAfter(
        () -> {
          next = intermission;
          closedMessage = "the share is closed, as " + SUSPENDED + "; its edits keep waiting";
        });
    return intermission;
  }

  @Override
  public CompletableFuture<Void> setBridge(boolean isBridge) {
    CompletableFuture<Void> verdict = new CompletableFuture<>();
    if (!loop.post(() -> setBridgeNow(isBridge, verdict))) {
      verdict.complete(null);
    }
    return verdict;
  }

  private void setBridgeNow(boolean isBridge, CompletableFuture<Void> verdict) {
    if (ended) {
      verdict.complete(null);
    } else {
      transport().setBridge(isBridge, verdict);
    }
  }

  private void closeAfter(Runnable firstStep) {
    HeldLocks.whenWritable(
        () -> {
          if (closing.compareAndSet(false, true)) {
            firstStep.run();
            loop.post(this::flushAndEnd);
          }
        });
    HeldLocks.whenUnlocked(() -> loop.awaitEnd(LAST_FLUSH.multipliedBy(3)));
  }

  private void request(CompletableFuture<Void> future, Runnable task) {
    Runnable refuse = () -> future.completeExceptionally(new SharingException(closedMessage));
    if (!loop.post(() -> (ended ? refuse : task).run())) {
      refuse.run();
    }
  }

  private void detach() {
    lock.writing(replica::detach);
    removeGuards();
  }

  private void removeGuards() {
    live.table().guards().remove(guard);
    limits.forEach(live.table().guards()::remove);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Listeners and the log hear of rejections.
  private void flushAndEnd() {
    long ticket = seat.replica().get(Replica::seal);
    CompletableFuture<Void> last = new CompletableFuture<>();
    last.whenComplete((done, failure) -> end());
    flushes.addLast(ticket, last);
    transport().send();
    loop.after(status().self().isPresent() ? LAST_FLUSH : Duration.ZERO, this::end);
  }

  /** The swarm refuses the model, or something unforeseen has happened on the loop. */
  private void fail(Throwable cause) {
    if (ended) {
      return;
    }
    closedMessage = Callbacks.describe(cause);
    boolean isAwaited = seat.isAwaited() && cause instanceof SharingException;
    LOG.log(
        isAwaited ? Level.INFO : Level.WARNING,
        "the share of " + name + " has closed: " + closedMessage,
        cause);
    closing.set(true);
    next = null;
    detach();
    end();
  }

  private void end() {
    if (ended) {
      return;
    }
    ended = true;
    try {
      transport().leave();
      seat.replica().run(this::handOnOrAbandon);
    } finally {
      flushes.fail(closedMessage);
      awaitingSync.fail(closedMessage);
      bulletin.disconnected(closedMessage);
      bulletin.closed();
      loop.stop();
    }
  }

  /** Only a replica that has been in the swarm has a place in it to keep. */
  private void handOnOrAbandon(Replica locked) {
    Intermission intermission = next;
    removeGuards();
    if (intermission == null
        || live.isClosed()
        || !seat.hasBeenInSwarm()
        || !intermission.begin(locked, guard.withoutShare(SUSPENDED), flushes.unreported())) {
      locked.detach();
      locked.abandon("the share closed before the swarm had taken it");
    }
  }

  private void afterCall(Replica called) {
    bulletin.setSeqnum(called.revision().seqnum());
    guard.backlogChanged();
    // Until the swarm has taken the model, not even the rows that it came with are safe.
    flushes.settled(seat.hasBeenInStep() ? called.settledTicket() : Flushes.NO_TICKET);
  }

  private void cameInStep(boolean readOnly) {
    // Like any call, this one ends by settling the flushes.
    seat.replica().run(locked -> guard.setReadOnly(readOnly));
    loop.post(this::releaseIfSynchronized);
  }

  private void releaseIfSynchronized() {
    if (status().isSynchronized()) {
      awaitingSync.release(0);
    }
  }

  private String notSynchronized() {
    return name
        + " is not synchronized after "
        + Flushes.seconds(options.timeout())
        + ": "
        + status().problem().orElse("");
  }

  private final class ReplicaEvents implements ReplicaListener {
    @Override
    public void edited() {
      if (!options.isManualFlush() && !sendPosted.get() && sendPosted.compareAndSet(false, true)) {
        loop.post(
            () -> {
              sendPosted.set(false);
              transport().send();
            });
      }
    }

    @Override
    public void rejected(RejectedEdit edit, long ticket) {
      flushes.rejected(edit, ticket);
    }

    @Override
    public void schemaRejected(Schema schema, String reason, long ticket) {
      flushes.schemaRejected(schema, reason, ticket);
    }

    @Override
    public void commitStarted(long before, long after) {
      bulletin.tellNow(listener -> listener.commitStarted(before, after));
    }

    @Override
    public void commitFinished(long before, long after) {
      bulletin.tellNow(listener -> listener.commitFinished(before, after));
    }

    @Override
    public void replaced() {
      bulletin.tell(ShareListener::replaced);
    }

    @Override
    public void modelClosed() {
      close();
    }

    @Override
    public void evict(Predicate<Object> hasLeft) {
      bulletin.dismiss(hasLeft);
    }
  }
}
