package org.dee4j.dbus;

import java.util.Optional;
import org.dee4j.dbus.messages.Mandate;
import org.dee4j.dbus.messages.Opening;
import org.dee4j.replication.internal.Revision;
import org.dee4j.replication.share.internal.Seat;
import org.dee4j.runtime.internal.ShareProvider.Occasion;
import org.dee4j.sharing.ShareOptions;

/**
 * What a peer has been in its swarm, and what follows from that: when it leads, yields or may
 * write.
 */
final class Standing {
  private final Seat seat;
  private final ShareOptions options;
  private boolean leaderWritable;
  private boolean follows;
  private boolean contesting;
  private Mandate mandate = Mandate.ORDINARY;

  Standing(Seat seat) {
    this.seat = seat;
    this.options = seat.options();
    this.leaderWritable = seat.isView() || options.isLeaderWritable();
    this.follows = options.isJoiner() || seat.carriesOn();
    this.contesting = seat.carriesOn() && !options.isPrivateSocket();
  }

  boolean isOnPrivateSocket() {
    return options.isPrivateSocket();
  }

  boolean isLeaderWritable() {
    return leaderWritable;
  }

  boolean claimsLead() {
    return !seat.hasBeenInStep() && seat.claimsSwarm();
  }

  Mandate mandate() {
    return mandate;
  }

  /** Call it on coming to lead, with the state before that. */
  void takesLead(Revision own) {
    if (claimsLead()) {
      mandate = Mandate.CLAIMED;
    } else if (own.history() == Revision.NO_HISTORY) {
      boolean isEmpty = !seat.hasBeenInSwarm() && !seat.broughtRows();
      mandate = isEmpty ? Mandate.FOUNDED_EMPTY : Mandate.ORDINARY;
    }
  }

  /**
   * Whether to add this peer's rows to a leader's other ones. It does so if it has led a swarm that
   * began empty only because the older one was away: they are what a later joiner would have added.
   */
  boolean contributesTo(Opening leaders) {
    return mandate == Mandate.FOUNDED_EMPTY && !follows && leaders.mandate() != Mandate.CLAIMED;
  }

  /** A successor has the mandate of the leader that it followed. */
  void inherit(Mandate leaders) {
    mandate = leaders;
  }

  /** On the next bus, this peer's swarm is an older one like any other. */
  void lostBus() {
    mandate = Mandate.ORDINARY;
  }

  /** Whether the swarm fell apart, so that whoever leads now may not have its latest state. */
  boolean isContesting() {
    return contesting;
  }

  /** Why this peer cannot follow a leader, if it cannot. */
  Optional<String> whyNotFollow() {
    if (seat.isView()) {
      return Optional.of("a view can only lead");
    }
    if (seat.broughtRows() && !seat.hasBeenInStep() && seat.occasion() != Occasion.RESUME) {
      return Optional.of(
          options.isOwner()
              ? "that one is an owner too"
              : "the model's rows would be lost; join with an empty model, or share as the owner");
    }
    return Optional.empty();
  }

  /** Whether to take the lead from a leader in this state. A tie goes to the former leader. */
  boolean prevails(Revision own, Revision leaders, Mandate theirs) {
    if (theirs == Mandate.FOUNDED_EMPTY && own.history() != leaders.history()) {
      // Only that way round are the rows of both kept.
      return contesting && own.seqnum() != 0;
    }
    int order = Revision.PRECEDENCE.compare(own, leaders);
    return contesting && (order > 0 || (order == 0 && !follows));
  }

  void swarmFellApart() {
    contesting = seat.hasBeenInSwarm();
  }

  void contestIsOver() {
    contesting = false;
  }

  void leads() {
    follows = false;
  }

  /** The mode is the swarm's, and stays if this peer comes to lead. */
  void follows(boolean onlyLeaderWrites) {
    follows = true;
    leaderWritable = onlyLeaderWrites || options.isLeaderWritable();
  }
}
