package org.dee4j.runtime.internal;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/**
 * A thread's wait for one model's lock while it holds another's. Only such threads can deadlock, so
 * only they are tracked. Each notes whose way it stands in, which it alone can tell for read locks,
 * and gives up if that leads back to itself.
 */
final class NestedWait {
  private static final long LONGEST_ATTEMPT_MILLIS = 8192;

  /** Guards itself, and each member's {@link #blocks}. */
  private static final Set<NestedWait> WAITING = new HashSet<>();

  private final ReentrantReadWriteLock wanted;
  private final boolean toWrite;
  private final Set<NestedWait> blocks = new HashSet<>();

  private NestedWait(ReentrantReadWriteLock wanted, boolean toWrite) {
    this.wanted = wanted;
    this.toWrite = toWrite;
  }

  /** Takes a lock, or throws where waiting would never end. */
  static void acquire(ReentrantReadWriteLock wanted, boolean toWrite) {
    Lock lock = toWrite ? wanted.writeLock() : wanted.readLock();
    if (!lock.tryLock()) {
      new NestedWait(wanted, toWrite).await(lock);
    }
  }

  private void await(Lock lock) {
    boolean interrupted = false;
    try {
      // The untimed attempt passes queued writers, so only a lock's holders are ever in the way.
      // Each timed one is longer: between two, a writer loses its place in the queue to readers.
      for (long millis = 1;
          !lock.tryLock();
          millis = Math.min(2 * millis, LONGEST_ATTEMPT_MILLIS)) {
        failIfDeadlocked();
        try {
          if (lock.tryLock(millis, TimeUnit.MILLISECONDS)) {
            return;
          }
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    } finally {
      synchronized (WAITING) {
        WAITING.remove(this);
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private void failIfDeadlocked() {
    synchronized (WAITING) {
      WAITING.add(this);
      blocks.clear();
      WAITING.stream().filter(NestedWait::isBlockedByCurrentThread).forEach(blocks::add);
      if (leadsTo(this, new HashSet<>())) {
        // Leaving at once keeps the others in the cycle from giving up too.
        WAITING.remove(this);
        throw new IllegalStateException(
            "waiting for this model would deadlock, as its holder waits for a model that this"
                + " thread holds; pass the call to Model.defer, which runs it once the lock is"
                + " released");
      }
    }
  }

  private boolean isBlockedByCurrentThread() {
    return wanted.isWriteLockedByCurrentThread() || (toWrite && wanted.getReadHoldCount() > 0);
  }

  private boolean leadsTo(NestedWait goal, Set<NestedWait> seen) {
    return blocks.stream()
        .filter(WAITING::contains)
        .anyMatch(next -> next == goal || (seen.add(next) && next.leadsTo(goal, seen)));
  }
}
