package org.dee4j.dbus;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dee4j.dbus.messages.CloneCodec;
import org.dee4j.dbus.messages.CommitDecoder;
import org.dee4j.dbus.messages.CommitEncoder;
import org.dee4j.dbus.messages.Mandate;
import org.dee4j.dbus.messages.Protocol;
import org.dee4j.dbus.swarm.Peer;
import org.dee4j.dbus.wire.Body;
import org.dee4j.dbus.wire.Received;
import org.dee4j.replication.internal.Commit;
import org.dee4j.replication.internal.Replica;
import org.dee4j.replication.internal.Revision;
import org.dee4j.replication.internal.Snapshot;

/**
 * The role of a libdee leader's follower: it broadcasts its own commits, as libdee's followers do.
 *
 * <p>libdee acknowledges nothing. But it answers a call only after the signals before it, so if no
 * {@code Invalidate} precedes the answer, it has taken the commit. One commit is under way at a
 * time: a second could fit by chance where the first did not.
 */
final class FollowingLibdee extends Role {
  private static final String REFUSAL =
      "the libdee leader invalidated this peer: another edit came first, or the model is"
          + " leader-writable";

  private final Peer leader;
  private boolean inStep;
  private boolean invalidated;

  FollowingLibdee(Member member, Peer leader) {
    super(member);
    this.leader = leader;
  }

  @Override
  void start() {
    inStep = false;
    member.outOfStep(leader, "the leader has not sent its state");
    member.swarm().standDown();
    ask(leader, Protocol.MODEL, Protocol.CLONE, Body.EMPTY, this::cloned);
  }

  private void cloned(Received answer) {
    if (answer.kind() == Received.Kind.REPLY) {
      CloneCodec.decode(member.name(), answer, replica.schema())
          .ifPresentOrElse(this::adopt, () -> member.follow(leader));
    } else if (answer.errorName().equals(Protocol.NO_SCHEMA)) {
      adopt(new Snapshot(Revision.foreign(0), null, Map.of(), List.of()));
    } else {
      // A program may take the name before its model is there.
      startAgainSoon(leader, "the leader gives no clone: " + answer.errorText());
    }
  }

  private void adopt(Snapshot state) {
    if (member.standing().prevails(replica.revision(), state.revision(), Mandate.ORDINARY)) {
      // Commits may pass while the bus decides, so yielding means cloning once more.
      member.contest(this, state.revision(), Mandate.ORDINARY, this::start);
      return;
    }
    member.standing().contestIsOver();
    replica.run(
        locked -> {
          if (invalidated) {
            // A libdee server also invalidates its clients for a commit of another that it did not
            // take.
            locked.rejectProvisional(REFUSAL, member.standing().isOnPrivateSocket());
          }
          locked.adopt(state);
        });
    invalidated = false;
    inStep = true;
    member.swarm().standForElection();
    member.inStep(leader, false);
    send();
  }

  @Override
  boolean isLevelWithLibdeePeers() {
    return inStep && !replica.get(Replica::hasProvisional);
  }

  @Override
  void send() {
    while (inStep) {
      Optional<Commit> next =
          replica.find(
              locked -> {
                if (locked.hasProvisional()) {
                  return null;
                }
                member.seat().sealIfAutomatic(locked);
                return locked.orderOwn();
              });
      if (next.isEmpty()) {
        return;
      }
      broadcast(next.get());
    }
  }

  private void broadcast(Commit commit) {
    Runnable confirm = () -> replica.run(locked -> locked.confirm(commit));
    if (commit.steps().isEmpty()) {
      confirm.run();
      return;
    }
    CommitEncoder.encode(
        member.name(),
        replica.schema(),
        commit,
        (context, changes) ->
            member.swarm().broadcast(Protocol.MODEL, Protocol.COMMIT, requireNonNull(changes), ""));
    leader.call(
        Protocol.BUS + ".Properties",
        "GetAll",
        Protocol.strings(Protocol.MODEL),
        answer -> {
          // An error from the bus means that the leader has gone, and the outcome is unknown.
          if (answer.sender().equals(Protocol.BUS)) {
            whileActive(this::cloneAgain).run();
          } else if (!invalidated) {
            confirm.run();
            member.send();
          }
        });
  }

  @Override
  boolean received(Peer sender, Received message) {
    boolean fromLeader = sender.name().equals(leader.name());
    if (is(message, Protocol.MODEL, Protocol.COMMIT)) {
      if (inStep && (fromLeader || !member.standing().isLeaderWritable())) {
        take(sender, fromLeader, message);
      }
    } else if (is(message, Protocol.MODEL, Protocol.INVALIDATE)) {
      sender.reply(message, Body.EMPTY);
      if (fromLeader) {
        invalidated = true;
        cloneAgain();
      }
    } else {
      return false;
    }
    return true;
  }

  private void take(Peer sender, boolean fromLeader, Received signal) {
    boolean isTaken = false;
    try {
      Commit commit = CommitDecoder.decodePlain(member.name(), signal, replica.schema());
      isTaken = replica.find(locked -> locked.apply(commit)).isPresent();
    } catch (IllegalArgumentException e) {
      member.reportMalformed(sender, Protocol.COMMIT, e);
    }
    if (!isTaken && fromLeader) {
      cloneAgain();
    }
  }

  /** If a clone is asked for already, its answer is yet to come, and will do. */
  private void cloneAgain() {
    if (inStep) {
      start();
    }
  }
}
