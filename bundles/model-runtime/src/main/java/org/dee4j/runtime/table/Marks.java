package org.dee4j.runtime.table;

import org.dee4j.collections.internal.Bisection;
import org.dee4j.collections.internal.IdSequence;
import org.dee4j.collections.internal.IntList;

/** Positions of a transaction's target in ascending order, repeats allowed, each under a handle. */
final class Marks {
  private final IdSequence order = new IdSequence();
  private final IntList positionOfMark = new IntList();

  int size() {
    return order.size();
  }

  int markAt(int index) {
    return order.idAt(index);
  }

  int indexOf(int mark) {
    return order.positionOf(mark);
  }

  int positionAt(int index) {
    return positionOfMark.get(markAt(index));
  }

  /** How many marks are on positions before this one. */
  int countBefore(int position) {
    return Bisection.first(size(), index -> positionAt(index) >= position);
  }

  /** Adds a mark at an index that keeps the order. Marks count up from 0, and are never reused. */
  int add(int index, int position) {
    int mark = positionOfMark.size();
    positionOfMark.add(position);
    order.insert(index, mark);
    return mark;
  }

  void remove(int mark) {
    order.remove(mark);
  }

  /** Moves the marks that are on this position or later. */
  void shift(int from, int by) {
    int first = countBefore(from);
    for (int mark : order.ids(first, size() - first)) {
      positionOfMark.set(mark, positionOfMark.get(mark) + by);
    }
  }
}
