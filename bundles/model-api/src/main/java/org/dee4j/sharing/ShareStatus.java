package org.dee4j.sharing;

import java.util.List;
import java.util.Optional;

/**
 * A share at one moment. Peers go by their names on the bus; on a private socket they are {@code
 * server} and numbered clients, and a client knows only the server and itself.
 *
 * @param self this peer's name; empty while it is not connected
 * @param leader the leader's name, if there is one
 * @param peers all peers, this one included
 * @param isSynchronized whether the model leads, or follows the leader's every commit
 * @param isLeaderWritable whether only the leader may write; a libdee leader does not tell
 * @param seqnum the swarm's count of changes, which is not the model's own
 * @param problem why it is not synchronized, or why it closed by itself
 */
public record ShareStatus(
    Optional<String> self,
    Optional<String> leader,
    List<String> peers,
    boolean isSynchronized,
    boolean isLeaderWritable,
    long seqnum,
    Optional<String> problem) {
  /** Copies the peers. */
  public ShareStatus {
    peers = List.copyOf(peers);
  }

  /** Whether this peer leads. */
  public boolean isLeader() {
    return leader.isPresent() && leader.equals(self);
  }
}
