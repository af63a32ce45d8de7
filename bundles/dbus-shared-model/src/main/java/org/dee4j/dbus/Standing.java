package org.dee4j.dbus;

import java.util.Optional;
import org.dee4j.replication.internal.Revision;
import org.dee4j.runtime.internal.ShareProvider.Occasion;
import org.dee4j.sharing.ShareOptions;

/**
 * What a peer has been in its swarm, and what follows from that: when it leads, yields or may
 * write.
 */
final class Standing {
  private final ShareOptions options;
  private final Occasion occasion;
  private final boolean isView;
  private final boolean broughtRows;
  private boolean leaderWritable;
  private boolean hasBeenInStep;
  private boolean follows;
  private boolean contesting;

  Standing(ShareOptions options, Occasion occasion, boolean isView, boolean broughtRows) {
    this.options = options;
    this.occasion = occasion;
    this.isView = isView;
    this.broughtRows = broughtRows || occasion == Occasion.RESUME_EDITED;
    this.leaderWritable = isView || options.isLeaderWritable();
    this.follows = options.isJoiner();
  }

  boolean isManualFlush() {
    return options.isManualFlush();
  }

  boolean isOnPrivateSocket() {
    return options.isPrivateSocket();
  }

  boolean isLeaderWritable() {
    return leaderWritable;
  }

  /** A leader that has lost its connection still writes: it may well lead again. */
  boolean isReadOnly() {
    return leaderWritable && follows;
  }

  /** Whether a user waits for the share to open, and so hears why it does not. */
  boolean isAwaited() {
    return occasion == Occasion.OPEN && !hasBeenInStep;
  }

  boolean hasBeenInStep() {
    return hasBeenInStep;
  }

  boolean claimsLead() {
    return !hasBeenInStep && (options.isOwner() || occasion == Occasion.RECLAIM);
  }

  /** Whether the swarm fell apart, so that whoever leads now may not have its latest state. */
  boolean isContesting() {
    return contesting;
  }

  /** Why this peer cannot follow a leader, if it cannot. */
  Optional<String> whyNotFollow() {
    if (isView) {
      return Optional.of("a view can only lead");
    }
    if (broughtRows && !hasBeenInStep && occasion != Occasion.RESUME) {
      return Optional.of(
          options.isOwner()
              ? "that one is an owner too"
              : "the model's rows would be lost; join with an empty model, or share as the owner");
    }
    return Optional.empty();
  }

  /** Whether to take the lead from a leader in this state. A tie goes to the former leader. */
  boolean prevails(Revision own, Revision leaders) {
    int order = Revision.PRECEDENCE.compare(own, leaders);
    return contesting && (order > 0 || (order == 0 && !follows));
  }

  void swarmFellApart() {
    contesting = hasBeenInStep;
  }

  void contestIsOver() {
    contesting = false;
  }

  void leads() {
    hasBeenInStep = true;
    follows = false;
  }

  /** The mode is the swarm's, and stays if this peer comes to lead. */
  void follows(boolean onlyLeaderWrites) {
    hasBeenInStep = true;
    follows = true;
    leaderWritable = onlyLeaderWrites || options.isLeaderWritable();
  }
}
