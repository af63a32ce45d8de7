package org.dee4j.runtime.internal;

import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.jspecify.annotations.Nullable;

/** A read-write lock that tells which thread is writing. */
final class OwnedLock extends ReentrantReadWriteLock {
  private static final long serialVersionUID = 1;

  @Nullable Thread writer() {
    return getOwner();
  }
}
