package org.dee4j.model;

import org.osgi.annotation.versioning.ProviderType;

/** A listener's place on a model. */
@ProviderType
public interface Subscription extends AutoCloseable {
  /** Ends the events. It never waits, so one that another thread is delivering may still arrive. */
  @Override
  void close();
}
