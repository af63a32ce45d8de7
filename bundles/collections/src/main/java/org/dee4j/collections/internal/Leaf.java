package org.dee4j.collections.internal;

/** A run of ids. */
final class Leaf extends Node {
  static final int CAPACITY = 128;

  /**
   * How full appending leaves a leaf. With no room left, the first insertion into each would split
   * it.
   */
  static final int FILLED = 120;

  /** What ids know their leaf by: an int, so that no reference per id burdens the collector. */
  final int number;

  final int[] ids = new int[CAPACITY];

  Leaf(int number) {
    this.number = number;
  }

  @Override
  int total() {
    return width;
  }

  @Override
  int firstIdOf(int entry) {
    return ids[entry];
  }

  @Override
  int capacity() {
    return CAPACITY;
  }

  @Override
  void moveTail(int from, Node receiver) {
    Leaf other = (Leaf) receiver;
    System.arraycopy(ids, from, other.ids, other.width, width - from);
    other.width += width - from;
    width = from;
  }

  /** The offset of an id that is here. */
  int offsetOf(int id) {
    // A row that was just appended is the one most asked for.
    int offset = ids[width - 1] == id ? width - 1 : 0;
    while (ids[offset] != id) {
      offset++;
    }
    return offset;
  }

  void insert(int offset, int id) {
    if (offset < width) {
      System.arraycopy(ids, offset, ids, offset + 1, width - offset);
    }
    ids[offset] = id;
    width++;
    if (offset == 0) {
      firstChanged();
    }
  }

  void remove(int offset) {
    System.arraycopy(ids, offset + 1, ids, offset, --width - offset);
    if (offset == 0) {
      firstChanged();
    }
  }

  void firstChanged() {
    if (parent != null) {
      parent.setFirstId(slot, ids[0]);
    }
  }
}
