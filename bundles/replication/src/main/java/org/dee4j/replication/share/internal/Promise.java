package org.dee4j.replication.share.internal;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.dee4j.runtime.internal.HeldLocks;
import org.jspecify.annotations.Nullable;

/**
 * A future that a share's thread completes. Waiting for it under a model's lock is refused, since
 * that thread needs the lock; waiting on a share's thread keeps that share running.
 *
 * @param <T> the class of the result
 */
final class Promise<T> extends CompletableFuture<T> {
  @Override
  public <U> CompletableFuture<U> newIncompleteFuture() {
    return new Promise<>();
  }

  @Override
  public T join() {
    prepareToWait(null);
    return super.join();
  }

  @Override
  public T get() throws InterruptedException, ExecutionException {
    prepareToWait(null);
    return super.get();
  }

  @Override
  public T get(long timeout, TimeUnit unit)
      throws InterruptedException, ExecutionException, TimeoutException {
    long start = System.nanoTime();
    Duration patience = Duration.ofNanos(Math.min(unit.toNanos(timeout), Long.MAX_VALUE / 2));
    prepareToWait(patience);
    return super.get(patience.toNanos() - (System.nanoTime() - start), TimeUnit.NANOSECONDS);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The caller reads the outcome from this future.
  private void prepareToWait(@Nullable Duration patience) {
    HeldLocks.requireNone("wait for a share");
    EventLoop loop = EventLoop.current().orElse(null);
    if (loop == null || isDone()) {
      return;
    }
    AtomicBoolean over = new AtomicBoolean();
    Runnable end = () -> over.set(true);
    whenComplete((result, failure) -> loop.post(end));
    if (patience != null) {
      loop.after(patience, end);
    }
    loop.runUntil(over::get);
  }
}
