package org.dee4j.replication.share.internal;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.dee4j.model.Schema;
import org.dee4j.replication.internal.Ledger;
import org.dee4j.replication.internal.Replica;
import org.dee4j.replication.internal.Revision;
import org.dee4j.runtime.internal.Callbacks;
import org.dee4j.runtime.internal.HeldLocks;
import org.dee4j.runtime.internal.ModelLock;
import org.jspecify.annotations.Nullable;

/** A replica as a share's loop uses it: each call under the model's lock. */
public final class LockedReplica {
  private final ModelLock lock;
  private final Replica replica;
  private final EventLoop loop;
  private final Consumer<Replica> afterCall;

  /** {@code afterCall} runs under the lock too. */
  LockedReplica(Replica replica, ModelLock lock, EventLoop loop, Consumer<Replica> afterCall) {
    this.replica = replica;
    this.lock = lock;
    this.loop = loop;
    this.afterCall = afterCall;
  }

  /** What the model's listeners defer becomes tasks of the loop, so that it interrupts no event. */
  public void run(Consumer<Replica> call) {
    HeldLocks.divertDeferred(
        () ->
            lock.writing(
                () -> {
                  call.accept(replica);
                  afterCall.accept(replica);
                }),
        task -> loop.postUserTask(() -> Callbacks.run("a deferred task", task)));
  }

  public <T> T get(Function<Replica, T> call) {
    return find(call).orElseThrow();
  }

  public <T> Optional<T> find(Function<Replica, @Nullable T> call) {
    AtomicReference<@Nullable T> result = new AtomicReference<>();
    run(locked -> result.set(call.apply(locked)));
    return Optional.ofNullable(result.get());
  }

  /** Only the loop changes it, so the loop reads it without the lock. */
  public Revision revision() {
    return replica.revision();
  }

  /** As {@link #revision}. */
  public boolean isWriter(long writer) {
    return replica.isWriter(writer);
  }

  /** As {@link #revision}. */
  public Ledger ledger() {
    return replica.ledger();
  }

  /** As {@link #revision}. */
  public @Nullable Schema schema() {
    return replica.schema();
  }
}
