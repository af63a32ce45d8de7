package org.dee4j.runtime.internal;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.Lock;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Tells from outside whether a model's lock is stalled, and by whom. Holders note nothing, so they
 * pay nothing: a hold is timed from when someone first looked at it. Needs no lock.
 */
public final class LockWatch {
  private final OwnedLock lock;
  private final AtomicLong version;
  private long heldAtVersion = ModelLock.BUSY;
  private long heldSince;
  private @Nullable Executor postponed;

  LockWatch(OwnedLock lock, AtomicLong version) {
    this.lock = lock;
    this.version = version;
  }

  /** Says "locked for so long by whom", if one hold has outlasted {@link Stalls#PATIENCE}. */
  public Optional<String> stall() {
    return stall(false);
  }

  /**
   * Waits until the lock could be taken, and does not keep it. So whoever gives up has begun
   * nothing.
   *
   * @return the stall that ended the wait, if one did
   */
  public Optional<String> awaitTurn(boolean toWrite) throws InterruptedException {
    Lock wanted = toWrite ? lock.writeLock() : lock.readLock();
    for (long nanos = 0; !wanted.tryLock(nanos, TimeUnit.NANOSECONDS); nanos = patienceLeft()) {
      Optional<String> stall = stall(true);
      if (stall.isPresent()) {
        return stall;
      }
    }
    if (toWrite) {
      restartClock();
    }
    wanted.unlock();
    return Optional.empty();
  }

  /**
   * Runs a task that takes the lock: now or, if the lock is stalled, on another thread. For what
   * goes over all models when a bundle stops, which one of them must not hold up.
   *
   * @return the stall that has put it off, if one has
   */
  public Optional<String> runOrPostpone(Runnable task) {
    Optional<String> stall = HeldLocks.any() ? Optional.empty() : awaitTurnUninterruptibly();
    if (stall.isEmpty()) {
      task.run();
    } else {
      postponed().execute(() -> Callbacks.run("a task that waited for a model", task));
    }
    return stall;
  }

  private Optional<String> awaitTurnUninterruptibly() {
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return awaitTurn(true);
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Readers may overlap for ever, so they count only while someone waits, which bars new ones. */
  private synchronized Optional<String> stall(boolean isAwaited) {
    long now = version.get();
    if (!lock.isWriteLocked()
        && !(lock.getReadLockCount() > 0 && (isAwaited || lock.hasQueuedThreads()))) {
      restartClock();
      return Optional.empty();
    }
    if (heldAtVersion != now) {
      heldAtVersion = now;
      heldSince = System.nanoTime();
    }
    return Stalls.overdue(heldSince).map(seconds -> "locked for " + seconds + " s by " + holder());
  }

  private synchronized void restartClock() {
    heldAtVersion = ModelLock.BUSY;
  }

  private synchronized long patienceLeft() {
    return Stalls.PATIENCE.toNanos() - (System.nanoTime() - heldSince);
  }

  /** The lock does not know its readers, but one that stays so long is in a user's code. */
  private String holder() {
    Thread writer = lock.writer();
    if (writer != null) {
      return describe(writer, Stalls.where(writer.getStackTrace()));
    }
    List<String> suspects =
        Thread.getAllStackTraces().entrySet().stream()
            .filter(thread -> Stalls.isReading(thread.getValue()))
            .flatMap(
                thread ->
                    Stalls.inCallback(thread.getValue()).stream()
                        .map(place -> describe(thread.getKey(), place)))
            .sorted()
            .toList();
    return suspects.isEmpty()
        ? "a reader"
        : suspects.stream().collect(Collectors.joining("; or ", "a reader, probably ", ""));
  }

  private static String describe(Thread thread, String place) {
    return "the thread \"" + thread.getName() + "\", in " + place;
  }

  private synchronized Executor postponed() {
    if (postponed == null) {
      postponed =
          new ThreadPoolExecutor(
              0,
              1,
              0,
              TimeUnit.SECONDS,
              new LinkedBlockingQueue<>(),
              task -> Background.thread("dee4j-postponed", task));
    }
    return postponed;
  }
}
