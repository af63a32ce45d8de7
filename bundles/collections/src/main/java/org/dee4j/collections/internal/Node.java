package org.dee4j.collections.internal;

import org.jspecify.annotations.Nullable;

/** A node of an {@link IdSequence}'s tree. */
abstract sealed class Node permits Leaf, Branch {
  @Nullable Branch parent;

  /** This node's index among its parent's children. */
  int slot;

  /** The entries in use: ids in a leaf, children in a branch. */
  int width;

  /** The ids in and below this node. */
  abstract int total();

  abstract int capacity();

  /** The first id in or below an entry. */
  abstract int firstIdOf(int entry);

  /** Moves the entries from an index on to the end of another node of the same class. */
  abstract void moveTail(int from, Node receiver);
}
