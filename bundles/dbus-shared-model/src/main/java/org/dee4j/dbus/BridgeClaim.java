package org.dee4j.dbus;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.dee4j.dbus.messages.SwarmName;
import org.dee4j.dbus.swarm.Swarm;
import org.dee4j.sharing.SharingException;
import org.jspecify.annotations.Nullable;

/** Sees to it that one peer of a swarm at most is on NATS too. Two would make a ring. */
final class BridgeClaim {
  private final SwarmName name;
  private final List<CompletableFuture<Void>> verdicts = new ArrayList<>();
  private boolean isBridge;

  BridgeClaim(SwarmName name, boolean isBridge) {
    this.name = name;
    this.isBridge = isBridge;
  }

  /** The swarm is absent while there is no connection. */
  void set(boolean wanted, @Nullable Swarm swarm, CompletableFuture<Void> verdict) {
    isBridge = wanted;
    if (swarm != null && wanted) {
      verdicts.removeIf(CompletableFuture::isDone);
      verdicts.add(verdict);
      swarm.claimBridge(
          granted -> {
            if (granted) {
              verdict.complete(null);
            } else {
              isBridge = false;
              verdict.completeExceptionally(refusal());
            }
          });
      return;
    }
    if (swarm != null) {
      swarm.releaseBridge();
    }
    verdict.complete(null);
  }

  /** On each new connection, a bridge joins only if there is no other. Else its share closes. */
  void renew(Swarm swarm, Runnable join) {
    if (!isBridge) {
      join.run();
      return;
    }
    swarm.claimBridge(
        granted -> {
          if (!granted) {
            throw refusal();
          }
          join.run();
        });
  }

  /** The connection has gone, so the next one will tell. */
  void undecided() {
    List<CompletableFuture<Void>> unanswered = List.copyOf(verdicts);
    verdicts.clear();
    unanswered.forEach(verdict -> verdict.complete(null));
  }

  private SharingException refusal() {
    return new SharingException(
        name
            + " has a bridge to NATS on this bus already, and a second would pass edits round"
            + " without end; join it on the bus or on NATS, not on both");
  }
}
