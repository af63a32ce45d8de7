package org.dee4j.runtime.internal;

import org.dee4j.model.Model;
import org.dee4j.sharing.ShareOptions;
import org.jspecify.annotations.Nullable;

/** A way of sharing models, as a service with the property {@code dee.name}. */
public interface ShareProvider {
  /** Why a share is started. */
  enum Occasion {
    /** A user waits for it, so it gives up if it cannot connect at once. */
    OPEN,
    /** It keeps trying to connect. */
    START,
    /** As {@link #START}, for a model whose rows came from the swarm, and may give way to it. */
    RESUME,
    /**
     * As {@link #START}, for a model that was edited since it left the swarm, and so can only lead.
     */
    RESUME_EDITED,
    /** As {@link #START}, for the only writer, which takes the lead back with its rows. */
    RECLAIM
  }

  /**
   * How a share sets out.
   *
   * @param isBridge whether the model is on NATS already, and this share is not
   * @param remains those of the model's last share; if they are of use, the occasion is to resume
   */
  record Outset(Occasion occasion, boolean isBridge, ProvidedShare.@Nullable Remains remains) {}

  /** Starts to share a model. Its caller closes the share before the provider leaves. */
  ProvidedShare start(Model model, ShareOptions options, Outset outset);
}
