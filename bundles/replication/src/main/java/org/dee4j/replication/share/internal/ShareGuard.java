package org.dee4j.replication.share.internal;

import java.util.Optional;
import org.dee4j.replication.internal.Replica;
import org.dee4j.runtime.internal.HeldLocks;
import org.dee4j.runtime.internal.WriteGuard;
import org.dee4j.sharing.ShareOptions;
import org.dee4j.sharing.SharingException;
import org.jspecify.annotations.Nullable;

/**
 * Refuses, at the write, what a follower may not write or has no room to keep, and holds back a
 * writer that outruns its swarm.
 */
final class ShareGuard implements WriteGuard {
  /** How soon a writer that is held back sees that the swarm has gone away. */
  private static final long NAP_MILLIS = 50;

  private final ShareOptions options;
  private final Replica replica;
  private final Bulletin bulletin;
  private volatile boolean readOnly;

  private volatile boolean full;

  /** The writer that is about to wait, so that a long changeset asks for that only once. */
  private volatile @Nullable Thread held;

  ShareGuard(ShareOptions options, Replica replica, Bulletin bulletin) {
    this.options = options;
    this.replica = replica;
    this.bulletin = bulletin;
    this.readOnly = options.isLeaderWritable() && options.isJoiner();
  }

  void setReadOnly(boolean readOnly) {
    this.readOnly = readOnly;
  }

  /** A guard for the time after the share has ended, which refuses the same writes. */
  WriteGuard withoutShare(String problem) {
    return new Unattended(options, replica, readOnly, problem);
  }

  /** It refers to no part of the share, which would keep the provider's classes loaded. */
  private record Unattended(ShareOptions options, Replica replica, boolean readOnly, String problem)
      implements WriteGuard {
    @Override
    public void checkWrite() {
      if (readOnly) {
        throw notLeading(options);
      }
      if (replica.waitingBytes() > options.backlogLimit()) {
        throw overLimit(options, problem);
      }
    }
  }

  private static SharingException notLeading(ShareOptions options) {
    return new SharingException(
        options.swarm() + " is leader-writable, and this peer does not lead it");
  }

  private static SharingException overLimit(ShareOptions options, String problem) {
    return new SharingException(
        "the edits that wait for %s have passed the backlog limit of %d bytes (%s)"
            .formatted(options.swarm(), options.backlogLimit(), problem));
  }

  @Override
  public void checkWrite() {
    if (readOnly) {
      throw notLeading(options);
    }
    if (replica.waitingBytes() > options.backlogLimit()) {
      Optional<String> problem = bulletin.status().problem();
      if (problem.isPresent()) {
        throw overLimit(options, problem.get());
      }
      // Only a flush makes room for manual edits, and a loop that waited might never get any.
      if (!options.isManualFlush() && EventLoop.current().isEmpty()) {
        holdWriter();
      }
    }
  }

  /** Lets the writers go on if there is room. Call it under the model's lock. */
  void backlogChanged() {
    if (full && replica.waitingBytes() <= options.backlogLimit()) {
      release();
    }
  }

  private synchronized void release() {
    full = false;
    notifyAll();
  }

  /** It waits only once it has let go of the lock, so a changeset of any size stays whole. */
  private void holdWriter() {
    full = true;
    if (held != Thread.currentThread()) {
      held = Thread.currentThread();
      HeldLocks.whenUnlocked(this::awaitRoom);
    }
  }

  private synchronized void awaitRoom() {
    held = null;
    long start = System.nanoTime();
    try {
      while (full
          && bulletin.status().isSynchronized()
          && System.nanoTime() - start < options.timeout().toNanos()) {
        wait(NAP_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
