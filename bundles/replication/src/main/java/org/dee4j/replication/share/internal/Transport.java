package org.dee4j.replication.share.internal;

import java.util.concurrent.CompletableFuture;

/** Carries one share's edits to and from its swarm. The share's loop makes every call. */
public interface Transport {
  /** Starts to connect. It is the loop's first task. */
  void connect();

  /** The replica may have edits to send. */
  void send();

  /** A flush has timed out, so something may have been lost on the way. */
  void resynchronize();

  /** See {@link org.dee4j.runtime.internal.ProvidedShare#setBridge}. */
  default void setBridge(boolean isBridge, CompletableFuture<Void> verdict) {
    verdict.complete(null);
  }

  void leave();
}
