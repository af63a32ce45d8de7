package org.dee4j.dbus;

import java.lang.System.Logger.Level;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import org.dee4j.dbus.messages.SwarmName;
import org.dee4j.dbus.swarm.EventLoop;
import org.dee4j.dbus.swarm.Swarm;
import org.dee4j.model.Model;
import org.dee4j.model.Subscription;
import org.dee4j.replication.internal.Replica;
import org.dee4j.replication.internal.ReplicaListener;
import org.dee4j.runtime.internal.Callbacks;
import org.dee4j.runtime.internal.HeldLocks;
import org.dee4j.runtime.internal.LiveModel;
import org.dee4j.runtime.internal.ModelLock;
import org.dee4j.runtime.internal.ShareProvider.Occasion;
import org.dee4j.runtime.internal.ViewDefinition;
import org.dee4j.sharing.RejectedEdit;
import org.dee4j.sharing.Share;
import org.dee4j.sharing.ShareListener;
import org.dee4j.sharing.ShareOptions;
import org.dee4j.sharing.ShareStatus;
import org.dee4j.sharing.SharingException;

/**
 * The share that a user holds. It passes requests to its loop, where a {@link Member} does the
 * work.
 */
final class DbusShare implements Share {
  static final System.Logger LOG = System.getLogger("org.dee4j.dbus");

  private static final Duration LAST_FLUSH = Duration.ofSeconds(5);

  private final Model model;
  private final LiveModel live;
  private final ModelLock lock;
  private final SwarmName name;
  private final ShareOptions options;
  private final EventLoop loop;
  private final Bulletin bulletin;
  private final ShareGuard guard;
  private final Flushes flushes;
  private final Waiters awaitingSync;
  private final Replica replica;
  private final Member member;
  private final AtomicBoolean sendPosted = new AtomicBoolean();
  private final AtomicBoolean closing = new AtomicBoolean();
  private volatile String closedMessage = "the share is closed";
  private boolean ended;

  DbusShare(Model model, SwarmName name, ShareOptions options, Occasion occasion) {
    this.model = model;
    this.live = LiveModel.of(model);
    this.lock = live.table().lock();
    this.name = name;
    this.options = options;
    this.loop = new EventLoop(name.toString(), this::fail);
    boolean isView = live instanceof ViewDefinition.Defined;
    this.bulletin = new Bulletin(loop, isView || options.isLeaderWritable());
    this.guard = new ShareGuard(live.table(), name);
    this.flushes = new Flushes(name, loop, options.timeout(), bulletin, this::resynchronize);
    this.awaitingSync = new Waiters(loop, options.timeout(), this::notSynchronized);
    lock.lockWrite();
    try {
      live.checkOpen();
      guard.checkPresentRows();
      live.table().guards().add(guard);
      this.replica = new Replica(live, new SecureRandom()::nextLong, new ReplicaEvents());
      Standing standing = new Standing(options, occasion, isView, live.rowCount() > 0);
      guard.setReadOnly(standing.isReadOnly());
      LockedReplica locked = new LockedReplica(replica, lock, loop, this::afterCall);
      this.member = new Member(name, loop, locked, bulletin, standing, () -> roleChanged(standing));
    } finally {
      lock.unlockWrite();
    }
  }

  /** Joins the swarm, or throws and leaves the model as it was. */
  void start(BiFunction<EventLoop, Swarm.Events, Swarm> swarms) {
    // The first task comes before any client's message.
    loop.post(member::connect);
    try {
      member.use(swarms.apply(loop, member));
    } catch (RuntimeException e) {
      detach();
      throw e;
    }
    loop.start();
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
              member.send();
            });
  }

  /** A bus drops what a peer has no room for, so edits that take too long are sent again. */
  private void resynchronize() {
    member.resynchronize();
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
    HeldLocks.whenWritable(
        () -> {
          if (closing.compareAndSet(false, true)) {
            detach();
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
    live.table().guards().remove(guard);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Listeners and the log hear of rejections.
  private void flushAndEnd() {
    long ticket = member.replica().get(Replica::seal);
    CompletableFuture<Void> last = new CompletableFuture<>();
    last.whenComplete((done, failure) -> end());
    flushes.add(ticket, null, last);
    member.send();
    loop.after(status().self().isPresent() ? LAST_FLUSH : Duration.ZERO, this::end);
  }

  /** The swarm refuses the model, or something unforeseen has happened on the loop. */
  private void fail(Throwable cause) {
    if (ended) {
      return;
    }
    closedMessage = Callbacks.describe(cause);
    boolean isAwaited = member.standing().isAwaited() && cause instanceof SharingException;
    LOG.log(
        isAwaited ? Level.INFO : Level.WARNING,
        "the share of " + name + " has closed: " + closedMessage,
        cause);
    closing.set(true);
    detach();
    end();
  }

  private void end() {
    if (ended) {
      return;
    }
    ended = true;
    try {
      member.leave();
      member
          .replica()
          .run(locked -> locked.abandon("the share closed before the leader had taken it"));
    } finally {
      flushes.fail(closedMessage);
      awaitingSync.fail(closedMessage);
      bulletin.disconnected(closedMessage);
      bulletin.closed();
      loop.stop();
    }
  }

  private void afterCall(Replica called) {
    bulletin.setSeqnum(called.revision().seqnum());
    // Until the swarm has taken the model, not even the rows that it came with are safe.
    flushes.settled(member.standing().hasBeenInStep() ? called.settledTicket() : Flushes.NO_TICKET);
  }

  private void roleChanged(Standing standing) {
    guard.setReadOnly(standing.isReadOnly());
    member.replica().run(this::afterCall);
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
              member.send();
            });
      }
    }

    @Override
    public void rejected(RejectedEdit edit, long ticket) {
      flushes.rejected(edit, ticket);
    }

    @Override
    public void transactionStarted(long before, long after) {
      bulletin.tellNow(listener -> listener.transactionStarted(before, after));
    }

    @Override
    public void transactionFinished(long before, long after) {
      bulletin.tellNow(listener -> listener.transactionFinished(before, after));
    }

    @Override
    public void replaced() {
      bulletin.tell(ShareListener::replaced);
    }

    @Override
    public void modelClosed() {
      close();
    }
  }
}
