package org.dee4j.dbus;

import java.time.Duration;
import java.util.Set;
import java.util.function.Consumer;
import org.dee4j.dbus.messages.Protocol;
import org.dee4j.dbus.swarm.Peer;
import org.dee4j.dbus.wire.Body;
import org.dee4j.dbus.wire.Received;
import org.dee4j.replication.share.internal.LockedReplica;

/**
 * What a member does while the leader stays the same. Once it has ended, its callbacks do nothing.
 */
abstract class Role {
  private static final Duration RETRY = Duration.ofMillis(200);

  private static final Set<String> SIGNALS =
      Set.of(Protocol.COMMIT, Protocol.CONTEXT, Protocol.REFUSED);

  final Member member;
  final LockedReplica replica;

  Role(Member member) {
    this.member = member;
    this.replica = member.replica();
  }

  abstract void start();

  /** Sends the submissions that wait, if it can. */
  abstract void send();

  /**
   * Takes a message about the model, and tells whether it knew what to do with it.
   *
   * @throws IllegalArgumentException if it is malformed
   */
  abstract boolean received(Peer sender, Received message);

  void peerLost(String peer) {}

  /** Makes sure that the leader has all that was sent. */
  void resynchronize() {}

  void ended() {}

  /** Whether libdee followers have the same rows as this peer, should it come to lead now. */
  boolean isLevelWithLibdeePeers() {
    return false;
  }

  final Runnable whileActive(Runnable task) {
    return () -> {
      if (member.isPlaying(this)) {
        task.run();
      }
    };
  }

  /** Asks a leader something. A malformed answer is logged, and then all starts again. */
  final void ask(
      Peer leader, String iface, String method, Body arguments, Consumer<Received> onAnswer) {
    leader.call(
        iface,
        method,
        arguments,
        answer ->
            whileActive(
                    () -> {
                      try {
                        onAnswer.accept(answer);
                      } catch (IllegalArgumentException e) {
                        member.reportMalformed(leader, "answer to " + method, e);
                        startAgainSoon(
                            leader, "the leader's answer is malformed: " + e.getMessage());
                      }
                    })
                .run());
  }

  final void startAgainSoon(Peer leader, String cause) {
    member.outOfStep(leader, cause);
    member.loop().after(RETRY, whileActive(() -> member.follow(leader)));
  }

  static boolean is(Received message, String iface, String name) {
    return message.member().equals(name)
        && SIGNALS.contains(name) == (message.kind() == Received.Kind.SIGNAL)
        && (message.iface().equals(iface) || message.iface().isEmpty());
  }
}
