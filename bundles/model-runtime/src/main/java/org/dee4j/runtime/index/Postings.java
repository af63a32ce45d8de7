package org.dee4j.runtime.index;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.dee4j.collections.internal.Bisection;
import org.dee4j.collections.internal.Capacity;
import org.dee4j.collections.internal.IntList;

/**
 * Which rows hold which terms, in both directions.
 *
 * <p>A term's rows are an unordered array. A row's terms are a record in one shared array: their
 * number, then for each, by ascending id, the term and the row's slot among that term's rows. So a
 * row leaves a term in O(1) however many hold it: the last row takes its slot.
 */
final class Postings {
  private static final int NO_RECORD = 0;

  private final TermRows termRows = new TermRows();
  private int[] recordOfRow = {};

  /** Starts with an empty record, which all rows without terms share. */
  private int[] records = new int[1];

  private int recordsEnd = 1;
  private int garbage;
  private int rowCount;

  int termCount() {
    return termRows.termCount();
  }

  /** The rows that hold at least one term. */
  int rowCount() {
    return rowCount;
  }

  int rowCount(int term) {
    return termRows.count(term);
  }

  /** One of a term's rows, of which it must have some. */
  int anyRow(int term) {
    return termRows.rowAt(term, 0);
  }

  int[] copyOfRows(int term) {
    return termRows.copyOf(term);
  }

  /** The sum of these terms' row counts. */
  long total(IntList terms) {
    return termRows.total(terms);
  }

  /** The rows that hold any of these terms, each under the first that it holds. */
  int[] union(IntList terms) {
    if (terms.size() <= 1) {
      return terms.isEmpty() ? new int[0] : copyOfRows(terms.get(0));
    }
    // Each row is written before it is known to count, which spares a branch and needs one more.
    int[] union = new int[(int) Math.min(rowCount, total(terms)) + 1];
    long[] seen = Bits.below(recordOfRow.length);
    int size = 0;
    for (int i = 0; i < terms.size(); i++) {
      int[] rows = termRows.slots(terms.get(i));
      for (int slot = 0, count = rowCount(terms.get(i)); slot < count; slot++) {
        union[size] = rows[slot];
        size += Bits.add(seen, rows[slot]);
      }
    }
    return Arrays.copyOf(union, size);
  }

  /** Those of these rows that hold any of these terms, at the cost of the terms' rows. */
  int[] intersection(int[] candidates, IntList terms) {
    int[] kept = new int[candidates.length];
    long[] unseen = Bits.of(candidates, recordOfRow.length);
    int size = 0;
    for (int i = 0; i < terms.size(); i++) {
      int[] rows = termRows.slots(terms.get(i));
      for (int slot = 0, count = rowCount(terms.get(i)); slot < count; slot++) {
        if (Bits.has(unseen, rows[slot])) {
          Bits.remove(unseen, rows[slot]);
          kept[size++] = rows[slot];
        }
      }
    }
    return Arrays.copyOf(kept, size);
  }

  boolean holdsAny(int row, IntPredicate wanted) {
    int record = recordOf(row);
    for (int i = 0; i < records[record]; i++) {
      if (wanted.test(records[record + 1 + 2 * i])) {
        return true;
      }
    }
    return false;
  }

  /**
   * Gives a row these terms, which are ascending and distinct, in place of its own. Passes on each
   * term that this leaves without rows.
   */
  void replace(int row, IntList terms, IntConsumer emptied) {
    int old = recordOf(row);
    if (holdsExactly(old, terms)) {
      return;
    }
    int oldCount = records[old];
    for (int i = 0; i < oldCount; i++) {
      leave(records[old + 1 + 2 * i], records[old + 2 + 2 * i]);
    }
    expectRowsBelow(row + 1);
    recordOfRow[row] = terms.isEmpty() ? NO_RECORD : writeRecord(row, terms);
    rowCount += Integer.signum(terms.size()) - Integer.signum(oldCount);
    for (int i = 0; i < oldCount; i++) {
      int term = records[old + 1 + 2 * i];
      if (rowCount(term) == 0) {
        emptied.accept(term);
      }
    }
    garbage += oldCount == 0 ? 0 : 1 + 2 * oldCount;
    // Compacting visits every row id, so it waits for garbage in proportion to those too.
    if (garbage > recordsEnd / 2 && garbage > recordOfRow.length) {
      compact();
    }
  }

  void expectRowsBelow(int limit) {
    if (limit > recordOfRow.length) {
      recordOfRow = Capacity.covering(recordOfRow, limit - 1);
    }
  }

  /** Drops the records that are no longer used, and the room to spare. */
  void compact() {
    if (garbage == 0) {
      records = Arrays.copyOf(records, recordsEnd);
      return;
    }
    int[] kept = new int[recordsEnd - garbage];
    int end = 1;
    for (int row = 0; row < recordOfRow.length; row++) {
      int record = recordOfRow[row];
      if (record != NO_RECORD) {
        int length = 1 + 2 * records[record];
        System.arraycopy(records, record, kept, end, length);
        recordOfRow[row] = end;
        end += length;
      }
    }
    records = kept;
    recordsEnd = end;
    garbage = 0;
  }

  private int writeRecord(int row, IntList terms) {
    int record = recordsEnd;
    // Storing an array that has not changed would still cost the collector's barrier.
    if (record + 2 * terms.size() >= records.length) {
      records = Capacity.covering(records, record + 2 * terms.size());
    }
    records[recordsEnd++] = terms.size();
    for (int i = 0; i < terms.size(); i++) {
      records[recordsEnd++] = terms.get(i);
      records[recordsEnd++] = termRows.add(terms.get(i), row);
    }
    return record;
  }

  private void leave(int term, int slot) {
    int moved = termRows.remove(term, slot);
    if (moved != TermRows.NONE_MOVED) {
      int record = recordOf(moved);
      int index = Bisection.first(records[record], i -> records[record + 1 + 2 * i] >= term);
      records[record + 2 + 2 * index] = slot;
    }
  }

  private boolean holdsExactly(int record, IntList terms) {
    if (records[record] != terms.size()) {
      return false;
    }
    for (int i = 0; i < terms.size(); i++) {
      if (records[record + 1 + 2 * i] != terms.get(i)) {
        return false;
      }
    }
    return true;
  }

  private int recordOf(int row) {
    return row < recordOfRow.length ? recordOfRow[row] : NO_RECORD;
  }
}
