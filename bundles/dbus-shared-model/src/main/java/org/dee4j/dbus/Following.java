package org.dee4j.dbus;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.dee4j.dbus.messages.CommitDecoder;
import org.dee4j.dbus.messages.Opening;
import org.dee4j.dbus.messages.Protocol;
import org.dee4j.dbus.messages.Refusal;
import org.dee4j.dbus.messages.SubmissionCodec;
import org.dee4j.dbus.swarm.Peer;
import org.dee4j.dbus.wire.Body;
import org.dee4j.dbus.wire.Received;
import org.dee4j.replication.internal.Commit;
import org.dee4j.replication.internal.Revision;
import org.dee4j.replication.internal.Snapshot.KeyedRow;
import org.dee4j.replication.internal.Submission;

/** The role of a dee4j leader's follower. If the leader turns out to be libdee, it hands over. */
final class Following extends Role {
  private enum Stage {
    /** It has asked for the leader's state, and takes the commits that fit its own meanwhile. */
    OPENING,
    /** It reads the leader's state, and keeps the commits that come after that. */
    CLONING,
    IN_STEP
  }

  private final Peer leader;
  private final CommitDecoder decoder;
  private final Queue<Runnable> afterClone = new ArrayDeque<>();
  private Stage stage = Stage.OPENING;
  private boolean leaderWritable;

  Following(Member member, Peer leader) {
    super(member);
    this.leader = leader;
    this.decoder = new CommitDecoder(member.name());
    this.leaderWritable = member.standing().isLeaderWritable();
  }

  @Override
  void start() {
    member.outOfStep(leader, "the leader has not sent its state");
    ask(leader, Protocol.REPLICA, Protocol.OPEN, Body.EMPTY, this::opened);
  }

  private void opened(Received answer) {
    if (answer.kind() == Received.Kind.REPLY) {
      Opening opening = Opening.decode(answer);
      leaderWritable = opening.leaderWritable();
      boolean hasSameRows = replica.revision().hasSameRowsAs(opening.head().revision());
      stage = Stage.CLONING;
      member.contest(
          this, opening.head().revision(), opening.mandate(), () -> catchUp(opening, hasSameRows));
    } else if (answer.errorName().startsWith(Protocol.BUS + ".Error.Unknown")) {
      member.play(new FollowingLibdee(member, leader));
    } else {
      startAgainSoon(leader, answer.errorText());
    }
  }

  private void catchUp(Opening opening, boolean hasSameRows) {
    if (hasSameRows || opening.rowCount() == 0) {
      // Asking for the page after the last lets the leader drop the state.
      leader.tell(Protocol.REPLICA, Protocol.PAGE, Opening.requestPage(opening.rowCount()));
    }
    if (hasSameRows) {
      replica.run(locked -> locked.agree(opening.head().revision()));
      inStep(opening);
    } else {
      member.swarm().standDown();
      readPages(opening, new ArrayList<>());
    }
  }

  private void readPages(Opening opening, List<KeyedRow> rows) {
    if (rows.size() >= opening.rowCount()) {
      boolean addsOwnRows = member.standing().contributesTo(opening);
      replica.run(locked -> locked.adopt(opening.with(rows), addsOwnRows));
      inStep(opening);
      return;
    }
    ask(
        leader,
        Protocol.REPLICA,
        Protocol.PAGE,
        Opening.requestPage(rows.size()),
        answer -> {
          if (answer.kind() == Received.Kind.REPLY && rows.addAll(opening.decodePage(answer))) {
            readPages(opening, rows);
          } else {
            startAgainSoon(leader, "the leader did not send all rows: " + answer.errorText());
          }
        });
  }

  private void inStep(Opening opening) {
    member.standing().inherit(opening.mandate());
    stage = Stage.IN_STEP;
    while (!afterClone.isEmpty() && member.isPlaying(this)) {
      afterClone.remove().run();
    }
    if (member.isPlaying(this)) {
      member.swarm().standForElection();
      member.inStep(leader, leaderWritable);
      submit(true);
    }
  }

  @Override
  void send() {
    if (stage == Stage.IN_STEP) {
      submit(false);
    }
  }

  @Override
  void resynchronize() {
    if (stage == Stage.IN_STEP) {
      member.follow(leader);
    }
  }

  private void submit(boolean again) {
    List<Submission> submissions =
        replica.get(
            locked -> {
              member.seat().sealIfAutomatic(locked);
              return locked.submissions(again);
            });
    for (Submission submission : submissions) {
      SubmissionCodec.encode(
          submission,
          replica.schema(),
          part -> leader.tell(Protocol.REPLICA, Protocol.SUBMIT, part));
    }
  }

  @Override
  boolean isLevelWithLibdeePeers() {
    return stage == Stage.IN_STEP && !decoder.isMidway();
  }

  @Override
  boolean received(Peer sender, Received message) {
    boolean fromLeader = sender.name().equals(leader.name());
    if (is(message, Protocol.MODEL, Protocol.COMMIT)
        || is(message, Protocol.REPLICA, Protocol.CONTEXT)) {
      // A libdee peer's commit may pass the leader's answer, and so be missing from its state.
      if (stage == Stage.CLONING || (stage == Stage.OPENING && !fromLeader)) {
        afterClone.add(() -> take(sender, fromLeader, message));
      } else if (stage == Stage.IN_STEP || replica.revision().history() != Revision.NO_HISTORY) {
        take(sender, fromLeader, message);
      }
    } else if (is(message, Protocol.MODEL, Protocol.INVALIDATE)) {
      sender.reply(message, Body.EMPTY);
      if (fromLeader && stage == Stage.IN_STEP) {
        member.follow(leader);
      }
    } else if (is(message, Protocol.REPLICA, Protocol.REFUSED)) {
      refused(fromLeader, Refusal.decode(message));
    } else {
      return false;
    }
    return true;
  }

  private void take(Peer sender, boolean fromLeader, Received signal) {
    if (!fromLeader && leaderWritable) {
      return;
    }
    boolean isLost;
    try {
      Commit commit =
          fromLeader
              ? decoder.take(signal, replica.schema(), replica.revision().seqnum())
              : CommitDecoder.decodePlain(member.name(), signal, replica.schema());
      isLost = commit != null && replica.find(locked -> locked.apply(commit)).isEmpty();
    } catch (IllegalArgumentException e) {
      isLost = true;
      if (stage == Stage.IN_STEP) {
        member.reportMalformed(sender, signal.member(), e);
      }
    }
    if (isLost && fromLeader && stage == Stage.IN_STEP) {
      member.follow(leader);
    }
  }

  /** While it is out of step, it will submit again, and be refused again. */
  private void refused(boolean fromLeader, Refusal refusal) {
    if (fromLeader && stage == Stage.IN_STEP) {
      replica.run(
          locked -> {
            if (locked.isWriter(refusal.writer())) {
              locked.rejectAll("the leader refused it, as " + refusal.reason());
            }
          });
    }
  }
}
