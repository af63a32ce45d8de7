package org.dee4j.sharing;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Hears of a share's life, in order, on the share's thread. Only the two commit events come under
 * the model's lock. What it throws is logged.
 */
@ConsumerType
public interface ShareListener {
  /** The connection, the leader, the access mode or the synchronized state has changed. */
  default void statusChanged(ShareStatus status) {}

  /** Another peer has joined. For a private socket's server, a connection was gained. */
  default void peerFound(String peer) {}

  default void peerLost(String peer) {}

  /** Rows are about to change for the swarm's sake, inside a changeset that has just started. */
  default void commitStarted(long seqnumBefore, long seqnumAfter) {}

  default void commitFinished(long seqnumBefore, long seqnumAfter) {}

  /** An edit of this peer's does not hold, or may not. The next flush fails too. */
  default void rejected(RejectedEdit edit) {}

  /**
   * The rows were cloned from a leader that does not carry on this replica's history: an owner, a
   * server that started afresh, a peer with a later state after the bus restarted, or libdee. Only
   * the difference was announced.
   */
  default void replaced() {}

  /** The share has closed. This is the last event. */
  default void closed() {}
}
