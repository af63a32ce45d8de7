package org.dee4j.sharing;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A share at one moment. Immutable. Peers go by their names on the bus; on a private socket they
 * are {@code server} and numbered clients, and a client knows only the server and itself.
 */
@ProviderType
public interface ShareStatus {
  /** This peer's name; empty while it is not connected. */
  Optional<String> self();

  /** The leader's name, if there is one. */
  Optional<String> leader();

  /** Whether this peer leads. */
  default boolean isLeader() {
    return leader().isPresent() && leader().equals(self());
  }

  /** All peers, this one included. */
  List<String> peers();

  /** Whether the model leads, or follows the leader's every commit. */
  boolean isSynchronized();

  /** Whether only the leader may write. A libdee leader does not tell. */
  boolean isLeaderWritable();

  /** The swarm's count of changes, which is not the model's own. */
  long seqnum();

  /** Why it is not synchronized, or why it closed by itself. */
  Optional<String> problem();
}
