package org.dee4j.runtime.internal;

import org.dee4j.sharing.ShareOptions;

/** Tells whether two shares would meet. Needs no lock. */
public final class SharePlaces {
  private SharePlaces() {}

  /** A name on NATS and the same name on a bus are two swarms, which a model can bridge. */
  public static boolean isSameSwarm(ShareOptions one, ShareOptions other) {
    return one.swarm().equals(other.swarm()) && one.nats().isPresent() == other.nats().isPresent();
  }

  /** Whether one model cannot have both, as they would send each other's edits round for ever. */
  public static boolean isSamePlace(ShareOptions settled, ShareOptions asked) {
    // One NATS cluster has many addresses, so these are not compared.
    return isSameSwarm(settled, asked)
        && (asked.nats().isPresent()
            || (asked.address().isPresent()
                ? asked.address().equals(settled.address())
                : settled.isPrivateSocket() || !asked.isPrivateSocket()));
  }
}
