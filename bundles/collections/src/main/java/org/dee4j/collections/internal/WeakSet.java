package org.dee4j.collections.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;

/**
 * A set that keeps none of its members alive. Unlike its neighbours, it is safe from any thread.
 *
 * @param <T> the class of the members
 */
public final class WeakSet<T> {
  private final Set<T> members = Collections.newSetFromMap(new WeakHashMap<>());

  public synchronized void add(T member) {
    members.add(member);
  }

  public synchronized void remove(T member) {
    members.remove(member);
  }

  /** The members as of now. */
  public synchronized List<T> members() {
    return new ArrayList<>(members);
  }
}
