package org.dee4j.dbus.swarm;

import java.util.List;
import java.util.function.Consumer;
import org.dee4j.dbus.wire.Body;
import org.dee4j.dbus.wire.Received;

/** A share's way to the other peers. What only a bus can do does nothing elsewhere. */
public interface Swarm {
  /** What a swarm tells its share. */
  interface Events {
    /** Whether to take the lead from whoever has it, on connecting. */
    boolean claimsLead();

    void connected(String self);

    /** A bus has been reached. Nothing more happens on it until the task is run. */
    void beforeJoining(Runnable join);

    /** The connection was lost or could not be made. The swarm tries again unless it is closed. */
    void disconnected(String cause);

    void leading();

    void following(Peer leader);

    /** The leader has left, and no peer was ready to succeed it. */
    void leaderless();

    void peerFound(String peer);

    void peerLost(String peer);

    /** A call or signal about the model. */
    void received(Peer sender, Received message);
  }

  void connect();

  /** Sends a signal to all peers. One that is named has it already, and gets it only from a bus. */
  void broadcast(String iface, String member, Body body, String except);

  /** Whether the leader must pass a peer's commit on, since the others did not hear it. */
  default boolean needsRelay() {
    return false;
  }

  /**
   * Runs a task when what was broadcast has reached the bus. A private server has no such moment:
   * its own state is what counts.
   */
  default void afterDelivery(Runnable task) {
    task.run();
  }

  /** The other peers, as far as they can be reached. */
  List<Peer> peers();

  /** This peer is synchronized, and so may succeed the leader. */
  default void standForElection() {}

  default void standDown() {}

  /** Tries to replace the leader. */
  default void takeOver(Runnable refused) {
    refused.run();
  }

  /** Tries to become the one peer that is on NATS too. */
  default void claimBridge(Consumer<Boolean> onAnswer) {
    onAnswer.accept(true);
  }

  default void releaseBridge() {}

  void close();
}
