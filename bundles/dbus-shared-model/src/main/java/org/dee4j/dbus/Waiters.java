package org.dee4j.dbus;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.dee4j.dbus.swarm.EventLoop;
import org.dee4j.sharing.SharingException;
import org.jspecify.annotations.Nullable;

/** Futures that wait for something on a share's loop, each for the same while at most. */
final class Waiters {
  private static final class Waiter {
    final long ticket;
    final long deadline;
    final CompletableFuture<Void> future;
    @Nullable String failure;

    Waiter(long ticket, long deadline, CompletableFuture<Void> future) {
      this.ticket = ticket;
      this.deadline = deadline;
      this.future = future;
    }
  }

  private final EventLoop loop;
  private final Duration timeout;
  private final Supplier<String> timeoutMessage;
  private final List<Waiter> waiters = new ArrayList<>();
  private long lowestTicket = Long.MAX_VALUE;
  private boolean timerSet;

  Waiters(EventLoop loop, Duration timeout, Supplier<String> timeoutMessage) {
    this.loop = loop;
    this.timeout = timeout;
    this.timeoutMessage = timeoutMessage;
  }

  boolean isEmpty() {
    return waiters.isEmpty();
  }

  void add(long ticket, CompletableFuture<Void> future) {
    waiters.add(new Waiter(ticket, System.nanoTime() + timeout.toNanos(), future));
    lowestTicket = Math.min(lowestTicket, ticket);
    setTimer();
  }

  /** Those that wait now will fail, when their turn comes. */
  void doom(String failure) {
    waiters.stream()
        .filter(waiter -> waiter.failure == null)
        .forEach(waiter -> waiter.failure = failure);
  }

  /** Completes those that wait for this ticket or an earlier one. */
  void release(long ticket) {
    if (ticket >= lowestTicket) {
      finish(waiter -> waiter.ticket <= ticket);
    }
  }

  void fail(String failure) {
    doom(failure);
    finish(waiter -> true);
  }

  private void finish(Predicate<Waiter> due) {
    // Each is a task of its own, since users' code runs when a future completes.
    waiters.stream().filter(due).forEach(waiter -> loop.post(() -> complete(waiter)));
    waiters.removeIf(due);
    lowestTicket = waiters.stream().mapToLong(waiter -> waiter.ticket).min().orElse(Long.MAX_VALUE);
  }

  private static void complete(Waiter waiter) {
    if (waiter.failure == null) {
      waiter.future.complete(null);
    } else {
      waiter.future.completeExceptionally(new SharingException(waiter.failure));
    }
  }

  private void setTimer() {
    if (!timerSet && !waiters.isEmpty()) {
      timerSet = true;
      loop.after(Duration.ofNanos(waiters.get(0).deadline - System.nanoTime()), this::expire);
    }
  }

  private void expire() {
    long now = System.nanoTime();
    Predicate<Waiter> overdue = waiter -> waiter.deadline - now <= 0;
    waiters.stream()
        .filter(overdue)
        .filter(waiter -> waiter.failure == null)
        .forEach(waiter -> waiter.failure = timeoutMessage.get());
    finish(overdue);
    timerSet = false;
    setTimer();
  }
}
