package org.dee4j.runtime.internal;

import java.util.List;
import java.util.Optional;
import org.dee4j.sharing.ShareStatus;

/** A status. The API has only its interface, so that a later release can add to it. */
public record ShareState(
    Optional<String> self,
    Optional<String> leader,
    List<String> peers,
    boolean isSynchronized,
    boolean isLeaderWritable,
    long seqnum,
    Optional<String> problem)
    implements ShareStatus {
  /** Copies the peers. */
  public ShareState {
    peers = List.copyOf(peers);
  }
}
