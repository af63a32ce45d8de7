package org.dee4j.replication.share.internal;

import org.dee4j.replication.internal.Replica;
import org.dee4j.runtime.internal.WriteGuard;
import org.dee4j.sharing.ShareOptions;
import org.dee4j.sharing.SharingException;

/** Refuses, at the write, what a follower may not write or has no room to keep. */
final class ShareGuard implements WriteGuard {
  private final ShareOptions options;
  private final Replica replica;
  private final Bulletin bulletin;
  private volatile boolean readOnly;

  ShareGuard(ShareOptions options, Replica replica, Bulletin bulletin) {
    this.options = options;
    this.replica = replica;
    this.bulletin = bulletin;
    this.readOnly = options.isLeaderWritable() && options.isJoiner();
  }

  void setReadOnly(boolean readOnly) {
    this.readOnly = readOnly;
  }

  @Override
  public void checkWrite() {
    if (readOnly) {
      throw new SharingException(
          options.swarm() + " is leader-writable, and this peer does not lead it");
    }
    if (replica.waitingBytes() > options.backlogLimit()) {
      bulletin
          .status()
          .problem()
          .ifPresent(
              problem -> {
                throw new SharingException(
                    "the edits that wait for %s have passed the backlog limit of %d bytes (%s)"
                        .formatted(options.swarm(), options.backlogLimit(), problem));
              });
    }
  }
}
