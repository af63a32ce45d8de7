package org.dee4j.dbus;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.dee4j.dbus.messages.CommitDecoder;
import org.dee4j.dbus.messages.Mandate;
import org.dee4j.dbus.messages.Protocol;
import org.dee4j.dbus.messages.SwarmName;
import org.dee4j.dbus.swarm.Peer;
import org.dee4j.dbus.swarm.Swarm;
import org.dee4j.dbus.wire.Received;
import org.dee4j.replication.internal.Revision;
import org.dee4j.replication.share.internal.Bulletin;
import org.dee4j.replication.share.internal.EventLoop;
import org.dee4j.replication.share.internal.LockedReplica;
import org.dee4j.replication.share.internal.Seat;
import org.dee4j.replication.share.internal.Transport;
import org.dee4j.runtime.internal.Callbacks;
import org.dee4j.sharing.SharingException;
import org.jspecify.annotations.Nullable;

/** One peer of a swarm: it takes the role that the swarm gives it, and passes messages to that. */
final class Member implements Transport, Swarm.Events {
  private final SwarmName name;
  private final Seat seat;
  private final Bulletin bulletin;
  private final Standing standing;
  private final BridgeClaim bridge;

  /** The dee4j peers whose next commit is a leader's, sent after they had ceased to lead. */
  private final Set<String> deposed = new HashSet<>();

  private @Nullable Swarm swarm;
  private @Nullable Role role;
  private String leader = "";

  Member(SwarmName name, Seat seat) {
    this.name = name;
    this.seat = seat;
    this.bulletin = seat.bulletin();
    this.standing = new Standing(seat);
    this.bridge = new BridgeClaim(name, seat.startsAsBridge());
  }

  Seat seat() {
    return seat;
  }

  SwarmName name() {
    return name;
  }

  EventLoop loop() {
    return seat.loop();
  }

  LockedReplica replica() {
    return seat.replica();
  }

  Standing standing() {
    return standing;
  }

  Swarm swarm() {
    return requireNonNull(swarm);
  }

  void use(Swarm joined) {
    swarm = joined;
  }

  @Override
  public void connect() {
    swarm().connect();
  }

  @Override
  public void leave() {
    endRole();
    bridge.undecided();
    swarm().close();
  }

  @Override
  public void setBridge(boolean isBridge, CompletableFuture<Void> verdict) {
    bridge.set(isBridge, bulletin.status().self().isPresent() ? swarm() : null, verdict);
  }

  @Override
  public void beforeJoining(Runnable join) {
    bridge.renew(swarm(), join);
  }

  boolean isPlaying(Role asked) {
    return role == asked;
  }

  void play(Role next) {
    endRole();
    role = next;
    next.start();
  }

  private void endRole() {
    if (role != null) {
      role.ended();
      role = null;
    }
  }

  /** A bus drops what a peer has no room for, so edits that take too long are sent again. */
  @Override
  public void resynchronize() {
    if (role != null) {
      role.resynchronize();
    }
  }

  @Override
  public void send() {
    if (role != null) {
      role.send();
    }
  }

  /** Starts to follow a leader, from the beginning. */
  void follow(Peer newLeader) {
    play(new Following(this, newLeader));
  }

  /** Takes the lead if this replica should have it, and else goes on. */
  void contest(Role asking, Revision leaders, Mandate mandate, Runnable otherwise) {
    Runnable giveWay =
        asking.whileActive(
            () -> {
              standing.contestIsOver();
              otherwise.run();
            });
    if (standing.prevails(replica().revision(), leaders, mandate)) {
      swarm().takeOver(giveWay);
    } else {
      giveWay.run();
    }
  }

  void awaitContest() {
    bulletin.unsynchronized(null, "the peers are finding out which has the latest state");
  }

  void outOfStep(Peer followed, String cause) {
    bulletin.unsynchronized(followed.name(), cause);
  }

  /** Follows this leader from now on, or else leads. */
  void inStep(@Nullable Peer followed, boolean leaderWritable) {
    if (followed == null) {
      standing.leads();
    } else {
      standing.follows(leaderWritable);
    }
    seat.inStep(followed == null ? null : followed.name(), standing.isLeaderWritable());
  }

  void reportMalformed(Peer sender, String what, IllegalArgumentException cause) {
    seat.complain(
        "ignored a malformed " + what + " from " + sender.name() + ": " + cause.getMessage());
  }

  @Override
  public boolean claimsLead() {
    return standing.claimsLead();
  }

  @Override
  public void connected(String self) {
    deposed.clear();
    bulletin.connected(self);
  }

  @Override
  public void disconnected(String cause) {
    if (seat.isAwaited()) {
      throw new SharingException(cause);
    }
    if (role != null) {
      seat.complain(cause + "; edits wait until it is back");
    }
    endRole();
    standing.swarmFellApart();
    standing.lostBus();
    bridge.undecided();
    bulletin.disconnected(cause);
  }

  @Override
  public void leading() {
    leader = "";
    play(new Leading(this, role != null && role.isLevelWithLibdeePeers()));
  }

  @Override
  public void following(Peer newLeader) {
    leader = newLeader.name();
    Optional<String> obstacle = standing.whyNotFollow();
    if (obstacle.isEmpty()) {
      follow(newLeader);
      return;
    }
    Runnable giveUp =
        () -> {
          throw new SharingException(name + " has a leader already, and " + obstacle.get());
        };
    endRole();
    if (standing.isContesting()) {
      swarm().takeOver(giveUp);
    } else {
      giveUp.run();
    }
  }

  @Override
  public void leaderless() {
    endRole();
    standing.swarmFellApart();
    bulletin.unsynchronized(null, "the swarm has no leader");
  }

  @Override
  public void peerFound(String peer) {
    bulletin.peerFound(peer);
  }

  @Override
  public void peerLost(String peer) {
    deposed.remove(peer);
    bulletin.peerLost(peer);
    if (role != null) {
      role.peerLost(peer);
    }
  }

  @Override
  public void received(Peer sender, Received message) {
    try {
      if (!isFromDeposedLeader(sender, message)
          && (role == null || !role.received(sender, message))) {
        sender.refuse(
            message,
            message.iface().equals(Protocol.REPLICA) ? Protocol.FAILED : Protocol.UNKNOWN_METHOD,
            "this peer does not lead, or has no such method");
      }
    } catch (IllegalArgumentException e) {
      reportMalformed(sender, message.member(), e);
      sender.refuse(message, Protocol.INVALID_ARGS, Callbacks.describe(e));
    }
  }

  /** Such a commit is not taken for a libdee peer's: its writer sends its edits again. */
  private boolean isFromDeposedLeader(Peer sender, Received message) {
    if (sender.name().equals(leader)) {
      return false;
    }
    if (Role.is(message, Protocol.REPLICA, Protocol.CONTEXT)) {
      if (CommitDecoder.announcesCommit(message)) {
        deposed.add(sender.name());
      }
      return true;
    }
    return Role.is(message, Protocol.MODEL, Protocol.COMMIT) && deposed.remove(sender.name());
  }
}
