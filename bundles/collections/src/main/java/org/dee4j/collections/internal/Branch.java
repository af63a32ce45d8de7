package org.dee4j.collections.internal;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An inner node, which counts the ids below each child. */
final class Branch extends Node {
  static final int CAPACITY = 32;

  /** One more than the capacity, so that a branch can take a child first and split after. */
  private final @Nullable Node[] children = new Node[CAPACITY + 1];

  /** Each child's own array, if they are leaves. On the way down, that spares a cache miss. */
  private final int[] @Nullable [] leafIds = new int[CAPACITY + 1][];

  /** Each child's first id, if they are leaves, so that a search need not visit them. */
  private final int[] firstIds = new int[CAPACITY + 1];

  /** For each child, the ids in it and in all children before it. */
  private final int[] ends = new int[CAPACITY + 1];

  @Override
  int total() {
    return before(width);
  }

  @Override
  int firstIdOf(int entry) {
    return leafIds[entry] != null ? firstIds[entry] : child(entry).firstIdOf(0);
  }

  void setFirstId(int index, int id) {
    firstIds[index] = id;
  }

  int @Nullable [] leafIds(int index) {
    return leafIds[index];
  }

  @Override
  int capacity() {
    return CAPACITY;
  }

  @Override
  void moveTail(int from, Node receiver) {
    Branch other = (Branch) receiver;
    System.arraycopy(children, from, other.children, other.width, width - from);
    Arrays.fill(children, from, width, null);
    Arrays.fill(leafIds, from, width, null);
    int arrived = other.width;
    other.width += width - from;
    width = from;
    other.recountFrom(arrived);
  }

  Node child(int index) {
    return requireNonNull(children[index]);
  }

  /** The ids in the children before this one. */
  int before(int index) {
    return index == 0 ? 0 : ends[index - 1];
  }

  /** The child that holds an offset; the last one for the offset just past the end. */
  int childHolding(int offset) {
    int last = width - 1;
    if (offset >= before(last)) {
      return last;
    }
    // Counting has no branch to mispredict, which beats bisection at this width.
    int index = 0;
    for (int i = 0; i < last; i++) {
      index += (ends[i] - offset - 1) >>> 31;
    }
    return index;
  }

  /** A child has gained or lost ids. */
  void count(int index, int gained) {
    for (int i = index; i < width; i++) {
      ends[i] += gained;
    }
  }

  void insert(int index, Node child) {
    System.arraycopy(children, index, children, index + 1, width++ - index);
    children[index] = child;
    recountFrom(Math.max(0, index - 1));
  }

  void remove(int index) {
    System.arraycopy(children, index + 1, children, index, --width - index);
    children[width] = null;
    leafIds[width] = null;
    recountFrom(Math.max(0, index - 1));
  }

  /** The child before one that came or went has given or taken its ids, so callers start there. */
  private void recountFrom(int first) {
    for (int i = first; i < width; i++) {
      Node child = child(i);
      child.parent = this;
      child.slot = i;
      if (child instanceof Leaf leaf) {
        leafIds[i] = leaf.ids;
        firstIds[i] = leaf.ids[0];
      }
      ends[i] = before(i) + child.total();
    }
  }
}
