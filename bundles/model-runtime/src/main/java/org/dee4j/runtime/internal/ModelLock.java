package org.dee4j.runtime.internal;

import java.lang.invoke.VarHandle;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/**
 * The reentrant read-write lock that a model shares with its views, indexes and transactions.
 * Nothing that runs under it may write to any model, except a block given to {@link
 * #allowingWrites}.
 *
 * <p>A version that is odd during writes lets a short read go without the lock: take the {@link
 * #version}, read, and {@link #validate}.
 */
public final class ModelLock {
  /** A stamp that no version equals. */
  public static final long BUSY = -1;

  private final OwnedLock lock = new OwnedLock();
  private final AtomicLong version = new AtomicLong();
  private final EventQueue events = new EventQueue();
  private final LockWatch watch = new LockWatch(lock, version);
  private int writeDepth;

  /** The events that listeners under this lock have yet to hear. */
  public EventQueue events() {
    return events;
  }

  public LockWatch watch() {
    return watch;
  }

  public long version() {
    return version.getAcquire();
  }

  public static boolean isAtRest(long version) {
    return (version & 1) == 0;
  }

  /** Whether no other thread was writing at this version, which is the latest. */
  public boolean isReadable(long version) {
    return isAtRest(version) || lock.isWriteLockedByCurrentThread();
  }

  /** Whether no other thread has written since the stamp was taken. */
  public boolean validate(long stamp) {
    VarHandle.acquireFence();
    return version.getOpaque() == stamp;
  }

  public void lockRead() {
    int[] thread = HeldLocks.state();
    if (!HeldLocks.any(thread)) {
      lock.readLock().lock();
    } else if (!lock.isWriteLockedByCurrentThread()) {
      NestedWait.acquire(lock, false);
    }
    HeldLocks.acquired(thread);
  }

  public void unlockRead() {
    if (!lock.isWriteLockedByCurrentThread()) {
      lock.readLock().unlock();
    }
    HeldLocks.released();
  }

  public void lockWrite() {
    int[] thread = HeldLocks.state();
    HeldLocks.requireWritable(thread);
    if (!HeldLocks.any(thread)) {
      lock.writeLock().lock();
    } else if (!lock.isWriteLockedByCurrentThread()) {
      NestedWait.acquire(lock, true);
    }
    if (writeDepth++ == 0) {
      version.setOpaque(version.getPlain() + 1);
      VarHandle.storeStoreFence();
    }
    HeldLocks.acquired(thread);
  }

  public void unlockWrite() {
    if (--writeDepth == 0) {
      version.setRelease(version.getPlain() + 1);
      lock.writeLock().unlock();
    }
    HeldLocks.released();
  }

  /** Computes something under the read lock. */
  public <T> T read(Supplier<T> block) {
    lockRead();
    try {
      return block.get();
    } finally {
      unlockRead();
    }
  }

  /** Does something under the read lock. */
  public void reading(Runnable block) {
    lockRead();
    try {
      block.run();
    } finally {
      unlockRead();
    }
  }

  /** Computes something under the write lock. */
  public <T> T write(Supplier<T> block) {
    lockWrite();
    try {
      return block.get();
    } finally {
      unlockWrite();
    }
  }

  /** Does something under the write lock. */
  public void writing(Runnable block) {
    lockWrite();
    try {
      block.run();
    } finally {
      unlockWrite();
    }
  }

  /** Runs a user's block of writes, for a caller that has just taken the write lock. */
  public void allowingWrites(Runnable block) {
    HeldLocks.allowWrites(block);
  }
}
