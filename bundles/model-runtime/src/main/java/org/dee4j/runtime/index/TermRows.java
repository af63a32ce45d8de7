package org.dee4j.runtime.index;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.dee4j.collections.internal.Capacity;
import org.dee4j.collections.internal.IntList;
import org.jspecify.annotations.Nullable;

/** For each term its rows, in no order. A row is known there by its slot. */
final class TermRows {
  /** What {@link #remove} returns if no row has changed its slot. */
  static final int NONE_MOVED = -1;

  /**
   * By term: the number of rows or, for just one, the complement of that row. Most terms have one,
   * and so need no array.
   */
  private int[] heads = {};

  private int[] @Nullable [] rowsOfTerm = new int[0][];
  private int termCount;

  int termCount() {
    return termCount;
  }

  int count(int term) {
    int head = term < heads.length ? heads[term] : 0;
    return head < 0 ? 1 : head;
  }

  /** The sum of these terms' row counts. */
  long total(IntList terms) {
    long total = 0;
    for (int i = 0; i < terms.size(); i++) {
      total += count(terms.get(i));
    }
    return total;
  }

  int rowAt(int term, int slot) {
    return heads[term] < 0 ? ~heads[term] : array(term)[slot];
  }

  int[] copyOf(int term) {
    return count(term) > 1 ? Arrays.copyOf(array(term), count(term)) : slots(term);
  }

  /** An array that starts with a term's rows, not to be changed. */
  int[] slots(int term) {
    return switch (count(term)) {
      case 0 -> new int[0];
      case 1 -> new int[] {~heads[term]};
      default -> array(term);
    };
  }

  /** Adds a row to a term, and returns its slot. */
  int add(int term, int row) {
    if (term >= heads.length) {
      heads = Capacity.covering(heads, term);
    }
    int head = heads[term];
    if (head == 0) {
      heads[term] = ~row;
      termCount++;
      return 0;
    }
    if (head < 0) {
      if (term >= rowsOfTerm.length) {
        rowsOfTerm = Arrays.copyOf(rowsOfTerm, heads.length);
      }
      rowsOfTerm[term] = new int[] {~head, row, 0, 0};
      heads[term] = 2;
      return 1;
    }
    int[] rows = array(term);
    if (head == rows.length) {
      rows = Arrays.copyOf(rows, head + head / 2);
      rowsOfTerm[term] = rows;
    }
    rows[head] = row;
    heads[term] = head + 1;
    return head;
  }

  /** Empties a slot, and returns the row that has moved into it from the last. */
  int remove(int term, int slot) {
    if (heads[term] < 0) {
      heads[term] = 0;
      termCount--;
      return NONE_MOVED;
    }
    int[] rows = array(term);
    int last = --heads[term];
    rows[slot] = rows[last];
    if (last == 1) {
      heads[term] = ~rows[0];
      rowsOfTerm[term] = null;
    } else if (last < rows.length / 4) {
      rowsOfTerm[term] = Arrays.copyOf(rows, rows.length / 2);
    }
    return slot == last ? NONE_MOVED : rows[slot];
  }

  private int[] array(int term) {
    return requireNonNull(rowsOfTerm[term]);
  }
}
