package org.dee4j.replication.share.internal;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.dee4j.sharing.SharingException;
import org.jspecify.annotations.Nullable;

/** Futures that wait for something on a share's loop, each for the same while at most. */
final class Waiters {
  /** Deadlines are checked no more often, however many there are. */
  private static final Duration SHORTEST_NAP = Duration.ofMillis(50);

  private static final class Waiter {
    final long ticket;
    final long deadline;
    final CompletableFuture<Void> future;
    @Nullable String failure;

    Waiter(long ticket, long deadline, CompletableFuture<Void> future, @Nullable String failure) {
      this.ticket = ticket;
      this.deadline = deadline;
      this.future = future;
      this.failure = failure;
    }

    void doom(String cause) {
      failure = failure == null ? cause : failure;
    }
  }

  private final EventLoop loop;
  private final Duration timeout;
  private final Supplier<String> onTimeout;
  private final Queue<Waiter> waiters =
      new PriorityQueue<>(Comparator.comparingLong(waiter -> waiter.ticket));
  private boolean timerSet;

  /** {@code onTimeout} gives the message for those whose time is up. */
  Waiters(EventLoop loop, Duration timeout, Supplier<String> onTimeout) {
    this.loop = loop;
    this.timeout = timeout;
    this.onTimeout = onTimeout;
  }

  /** Adds a future, which fails when its turn comes if a failure is given. */
  void add(long ticket, CompletableFuture<Void> future, @Nullable String failure) {
    waiters.add(new Waiter(ticket, System.nanoTime() + timeout.toNanos(), future, failure));
    if (!timerSet) {
      timerSet = true;
      loop.after(timeout, this::expire);
    }
  }

  /** Whether any waits for this ticket or a later one. */
  boolean covers(long ticket) {
    return waiters.stream().anyMatch(waiter -> waiter.ticket >= ticket);
  }

  /** Those that wait now will fail, when their turn comes. */
  void doom(String failure) {
    waiters.forEach(waiter -> waiter.doom(failure));
  }

  /** Completes those that wait for this ticket or an earlier one. */
  void release(long ticket) {
    while (!waiters.isEmpty() && waiters.element().ticket <= ticket) {
      complete(waiters.remove());
    }
  }

  void fail(String failure) {
    doom(failure);
    release(Long.MAX_VALUE);
  }

  /** It is a task of its own, since users' code runs when a future completes. */
  private void complete(Waiter waiter) {
    String failure = waiter.failure;
    loop.post(
        () -> {
          if (failure == null) {
            waiter.future.complete(null);
          } else {
            waiter.future.completeExceptionally(new SharingException(failure));
          }
        });
  }

  private void expire() {
    long now = System.nanoTime();
    Predicate<Waiter> isOverdue = waiter -> waiter.deadline - now <= 0;
    List<Waiter> overdue = waiters.stream().filter(isOverdue).toList();
    waiters.removeIf(isOverdue);
    if (!overdue.isEmpty()) {
      String failure = onTimeout.get();
      overdue.forEach(waiter -> waiter.doom(failure));
      overdue.forEach(this::complete);
    }
    timerSet = !waiters.isEmpty();
    waiters.stream()
        .mapToLong(waiter -> Math.max(waiter.deadline - now, SHORTEST_NAP.toNanos()))
        .min()
        .ifPresent(nanos -> loop.after(Duration.ofNanos(nanos), this::expire));
  }
}
