package org.dee4j.filter;

import java.util.Arrays;
import java.util.BitSet;
import org.dee4j.collections.internal.Bisection;

/** The fewest removals, moves and additions that turn what a view shows into other rows. */
final class Difference {
  private final DerivedModel view;
  private final int[] target;
  private final int[] leaving;

  /** By position in the target: the rows that are shown now and need not move. */
  private final BitSet staying;

  Difference(DerivedModel view, int[] target) {
    this.view = view;
    this.target = target;
    // By id, the position in the target plus one.
    int[] places = new int[view.table().idLimit()];
    for (int position = 0; position < target.length; position++) {
      places[target[position]] = position + 1;
    }
    int[] present = view.allIds();
    this.leaving = Arrays.stream(present).filter(id -> places[id] == 0).toArray();
    this.staying =
        longestAscent(
            Arrays.stream(present).map(id -> places[id] - 1).filter(p -> p >= 0).toArray());
  }

  /** Changes the view, and announces each step to whoever observes it. */
  void apply() {
    int changes = leaving.length + target.length - staying.cardinality();
    if (changes == 0) {
      return;
    }
    if (view.announcer().isObserved()) {
      view.announcer().changeset(this::applyInSteps);
    } else {
      view.replaceRows(target, changes);
    }
  }

  private void applyInSteps() {
    // Last first, which is the cheap way for a listener that keeps an array.
    for (int i = leaving.length - 1; i >= 0; i--) {
      view.hide(leaving[i]);
    }
    for (int i = staying.nextClearBit(0); i < target.length; i = staying.nextClearBit(i + 1)) {
      int id = target[i];
      int afterPrevious = i == 0 ? 0 : view.positionOfId(target[i - 1]) + 1;
      if (!view.holds(id)) {
        view.show(afterPrevious, id);
      } else {
        view.relocate(
            id, view.positionOfId(id) < afterPrevious ? afterPrevious - 1 : afterPrevious);
      }
      view.table().lock().events().deliver();
    }
  }

  /** The values of a longest ascending subsequence, by patience sorting. */
  private static BitSet longestAscent(int[] values) {
    int[] pileTops = new int[values.length];
    int[] previous = new int[values.length];
    int piles = 0;
    for (int i = 0; i < values.length; i++) {
      int value = values[i];
      int pile =
          piles == 0 || values[pileTops[piles - 1]] < value
              ? piles
              : Bisection.first(piles, p -> values[pileTops[p]] > value);
      previous[i] = pile == 0 ? -1 : pileTops[pile - 1];
      pileTops[pile] = i;
      piles = Math.max(piles, pile + 1);
    }
    BitSet ascent = new BitSet();
    for (int i = piles == 0 ? -1 : pileTops[piles - 1]; i >= 0; i = previous[i]) {
      ascent.set(values[i]);
    }
    return ascent;
  }
}
