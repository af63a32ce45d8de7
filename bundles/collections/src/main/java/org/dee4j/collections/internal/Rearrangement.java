package org.dee4j.collections.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;

/** The fewest removals, moves and additions that turn one list of rows into another. */
public final class Rearrangement {
  /** A list that is being rearranged. Rows are named by their positions in the target. */
  public interface Subject {
    /** Where the row is now, or -1 if it is not there yet. */
    int positionOf(int place);

    void add(int place, int position);

    /** Moves a row so that it ends up at this position. */
    void move(int place, int position);
  }

  private final int[] present;
  private final int[] places;
  private final int targetSize;

  /** By position in the target: the rows that are there now and need not move. */
  private final BitSet staying;

  /** Takes the ids that are there now, and for each its position in the target, or -1. */
  public Rearrangement(int[] present, IntUnaryOperator placeOfId, int targetSize) {
    this.present = present;
    this.places = Arrays.stream(present).map(placeOfId).toArray();
    this.targetSize = targetSize;
    this.staying = longestAscent(Arrays.stream(places).filter(place -> place >= 0).toArray());
  }

  /** The number of steps. */
  public int size() {
    int leaving = (int) Arrays.stream(places).filter(place -> place < 0).count();
    return leaving + targetSize - staying.cardinality();
  }

  /** Takes the steps: the removals, which go by id, and then the rest. */
  public void apply(IntConsumer remove, Subject subject) {
    // Last first, which is the cheap way for a listener that keeps an array.
    for (int i = present.length - 1; i >= 0; i--) {
      if (places[i] < 0) {
        remove.accept(present[i]);
      }
    }
    for (int i = staying.nextClearBit(0); i < targetSize; i = staying.nextClearBit(i + 1)) {
      int afterPrevious = i == 0 ? 0 : subject.positionOf(i - 1) + 1;
      int now = subject.positionOf(i);
      if (now < 0) {
        subject.add(i, afterPrevious);
      } else {
        subject.move(i, now < afterPrevious ? afterPrevious - 1 : afterPrevious);
      }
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
