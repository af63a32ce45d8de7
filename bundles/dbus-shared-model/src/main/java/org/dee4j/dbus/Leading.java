package org.dee4j.dbus;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dee4j.dbus.messages.CommitDecoder;
import org.dee4j.dbus.messages.CommitEncoder;
import org.dee4j.dbus.messages.Protocol;
import org.dee4j.dbus.messages.Refusal;
import org.dee4j.dbus.messages.SubmissionCodec;
import org.dee4j.dbus.swarm.Peer;
import org.dee4j.dbus.swarm.Swarm;
import org.dee4j.dbus.wire.Body;
import org.dee4j.dbus.wire.Received;
import org.dee4j.replication.internal.Commit;
import org.dee4j.replication.internal.Replica;
import org.dee4j.replication.internal.Revision;
import org.dee4j.replication.internal.Submission;
import org.dee4j.runtime.internal.Callbacks;

/**
 * The leader's role: it orders its own edits, dee4j peers' submissions and libdee peers' commits.
 */
final class Leading extends Role {
  /** Long enough for every peer to have redialled, and to object if it has a later state. */
  private static final Duration CONTEST = Duration.ofSeconds(1);

  private static final Duration LULL = Duration.ofMillis(250);

  /** Ordering no more commits than this before sending them keeps the followers busy meanwhile. */
  private static final int BURST = 16;

  private final Swarm swarm;
  private final CloneService clones;
  private final boolean libdeePeersAreLevel;
  private final Map<String, SubmissionCodec> submitters = new HashMap<>();

  /** What came in while the lead could still be contested. */
  private final List<Runnable> postponed = new ArrayList<>();

  private boolean settled;
  private boolean awaitsLull;

  Leading(Member member, boolean libdeePeersAreLevel) {
    super(member);
    this.swarm = member.swarm();
    this.clones = new CloneService(member);
    this.libdeePeersAreLevel = libdeePeersAreLevel;
  }

  @Override
  void start() {
    member.standing().takesLead(replica.revision());
    replica.run(Replica::lead);
    if (member.standing().isContesting()) {
      member.awaitContest();
      member.loop().after(CONTEST, whileActive(this::settle));
    } else {
      settle();
    }
  }

  private void settle() {
    settled = true;
    member.standing().contestIsOver();
    replica.run(Replica::startEpoch);
    send();
    postponed.forEach(Runnable::run);
    postponed.clear();
    swarm.standForElection();
    if (!libdeePeersAreLevel) {
      // They compare only seqnums, and not before the next commit. By then the roster is complete.
      swarm.afterDelivery(whileActive(() -> swarm.peers().forEach(Leading::invalidate)));
    }
    member.inStep(null, false);
  }

  @Override
  void send() {
    if (!settled) {
      return;
    }
    List<Commit> burst = new ArrayList<>();
    int left =
        replica.get(
            locked -> {
              member.seat().sealIfAutomatic(locked);
              return order(locked, locked.waitingSubmissions(), burst);
            });
    while (!burst.isEmpty()) {
      burst.forEach(commit -> broadcast(commit, ""));
      Commit last = burst.get(burst.size() - 1);
      burst.clear();
      int due = left;
      if (due > 0) {
        left = replica.get(locked -> order(locked, due, burst));
      } else {
        swarm.afterDelivery(whileActive(() -> replica.run(locked -> locked.confirm(last))));
      }
    }
  }

  /** Orders a burst of the submissions that are due, and returns how many are left. */
  private static int order(Replica locked, int due, List<Commit> burst) {
    while (burst.size() < Math.min(due, BURST)) {
      burst.add(requireNonNull(locked.orderOwn()));
    }
    return due - burst.size();
  }

  @Override
  boolean received(Peer sender, Received message) {
    if (is(message, Protocol.REPLICA, Protocol.SUBMIT)) {
      long writer = SubmissionCodec.writerOf(message);
      sender.reply(message, Body.EMPTY);
      if (settled) {
        submitted(sender, writer, message);
      } else {
        postponed.add(() -> submitted(sender, writer, message));
      }
    } else if (is(message, Protocol.MODEL, Protocol.COMMIT)) {
      committed(sender, message);
    } else if (is(message, Protocol.MODEL, Protocol.INVALIDATE)) {
      sender.reply(message, Body.EMPTY);
    } else {
      return clones.answer(sender, message);
    }
    return true;
  }

  @Override
  void ended() {
    clones.forgetAll();
  }

  @Override
  void peerLost(String peer) {
    submitters.remove(peer);
    clones.forget(peer);
  }

  private void submitted(Peer sender, long writer, Received call) {
    Optional<Commit> commit = Optional.empty();
    try {
      if (member.standing().isLeaderWritable()) {
        throw new IllegalArgumentException("the model is leader-writable");
      }
      Submission whole =
          submitters
              .computeIfAbsent(sender.name(), peer -> new SubmissionCodec())
              .take(call, replica.schema());
      commit = whole == null ? commit : replica.find(locked -> locked.order(whole));
    } catch (IllegalArgumentException e) {
      member.seat().complain("refused the edits of " + sender.name() + ": " + e.getMessage());
      sender.signal(
          Protocol.REPLICA,
          Protocol.REFUSED,
          new Refusal(writer, Callbacks.describe(e)).encode(member.name()));
    }
    commit.ifPresent(ordered -> broadcast(ordered, ""));
  }

  /** A libdee peer has applied its commit already, so one that is not taken must clone again. */
  private void committed(Peer sender, Received signal) {
    Optional<Commit> taken = Optional.empty();
    try {
      if (member.standing().isLeaderWritable()) {
        member
            .seat()
            .complain("ignored a commit from " + sender.name() + ": the model is leader-writable");
      } else {
        Commit commit = CommitDecoder.decodePlain(member.name(), signal, replica.schema());
        taken = replica.find(locked -> locked.apply(commit));
        if (taken.isEmpty()) {
          member
              .seat()
              .complain(
                  "ignored a commit from " + sender.name() + ", which was made on an older state");
        }
      }
    } finally {
      if (taken.isEmpty()) {
        invalidate(sender);
      }
    }
    if (swarm.needsRelay()) {
      taken.ifPresent(commit -> broadcast(commit, sender.name()));
    } else if (taken.isPresent() && !awaitsLull) {
      awaitsLull = true;
      announceInLull();
    }
  }

  /** Followers take libdee's commits by themselves, so one that has missed any must get to know. */
  private void announceInLull() {
    Revision seen = replica.revision();
    member
        .loop()
        .after(
            LULL,
            whileActive(
                () -> {
                  awaitsLull = !seen.equals(replica.revision());
                  if (awaitsLull) {
                    announceInLull();
                  } else {
                    replica.run(Replica::announce);
                    send();
                  }
                }));
  }

  private void broadcast(Commit commit, String except) {
    CommitEncoder.encode(
        member.name(),
        replica.schema(),
        commit,
        (context, changes) -> {
          swarm.broadcast(Protocol.REPLICA, Protocol.CONTEXT, context, except);
          if (changes != null) {
            swarm.broadcast(Protocol.MODEL, Protocol.COMMIT, changes, except);
          }
        });
  }

  private static void invalidate(Peer peer) {
    peer.tell(Protocol.MODEL, Protocol.INVALIDATE, Body.EMPTY);
  }
}
