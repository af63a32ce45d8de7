package org.dee4j.runtime.internal;

import java.util.concurrent.CompletableFuture;
import org.dee4j.sharing.Share;

/** A share, with what the runtime asks of it beyond what users do. */
public interface ProvidedShare extends Share {
  /** What goes on recording a model's edits while its provider is away. */
  interface Remains {
    /** Gives the edits up, with a warning, unless a new share has taken them. */
    void discard();
  }

  /** As {@link #close}, but the edits that wait, and later ones, are kept for the next share. */
  Remains suspend();

  /**
   * Says whether the model is on NATS too. The future fails if another peer of this swarm is a
   * bridge already, and completes normally if there is no way to tell as yet.
   */
  CompletableFuture<Void> setBridge(boolean isBridge);
}
