package org.dee4j.runtime.index;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.dee4j.collections.internal.Bisection;
import org.dee4j.collections.internal.Capacity;
import org.dee4j.collections.internal.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Which rows hold which terms, in both directions.
 *
 * <p>A term's rows are an unordered array. A row's terms are a record in one shared array: their
 * number, then for each, by ascending id, the term and the row's slot among that term's rows. So a
 * row leaves a term in O(1) however many hold it: the last row takes its slot.
 */
final class Postings {
  private static final int NO_RECORD = 0;
  private static final int[] NO_ROWS = {0};

  /** By term: the number of rows, then the rows. */
  private int[] @Nullable [] rowsOfTerm = new int[0][];

  private int[] recordOfRow = {};

  /** Starts with an empty record, which all rows without terms share. */
  private int[] records = new int[1];

  private int recordsEnd = 1;
  private int garbage;
  private int termCount;
  private int rowCount;

  int termCount() {
    return termCount;
  }

  /** The rows that hold at least one term. */
  int rowCount() {
    return rowCount;
  }

  int rowCount(int term) {
    return rowsOf(term)[0];
  }

  int[] copyOfRows(int term) {
    int[] rows = rowsOf(term);
    return Arrays.copyOfRange(rows, 1, rows[0] + 1);
  }

  /** The rows that hold any of these terms, each under the first that it holds. */
  int[] union(IntList terms) {
    if (terms.size() == 1) {
      return copyOfRows(terms.get(0));
    }
    int[] union = new int[(int) Math.min(rowCount, total(terms))];
    long[] seen = new long[union.length == 0 ? 0 : recordOfRow.length / Long.SIZE + 1];
    int size = 0;
    for (int i = 0; i < terms.size(); i++) {
      int[] rows = rowsOf(terms.get(i));
      for (int slot = 1; slot <= rows[0]; slot++) {
        int row = rows[slot];
        if ((seen[row >>> 6] & 1L << row) == 0) {
          seen[row >>> 6] |= 1L << row;
          union[size++] = row;
        }
      }
    }
    return Arrays.copyOf(union, size);
  }

  /** The sum of these terms' row counts. */
  long total(IntList terms) {
    long total = 0;
    for (int i = 0; i < terms.size(); i++) {
      total += rowCount(terms.get(i));
    }
    return total;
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
    recordOfRow = Capacity.covering(recordOfRow, row);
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

  /** Drops the records that are no longer used, and the room to spare. */
  void compact() {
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
    records = Capacity.covering(records, record + 2 * terms.size());
    records[recordsEnd++] = terms.size();
    for (int i = 0; i < terms.size(); i++) {
      records[recordsEnd++] = terms.get(i);
      records[recordsEnd++] = join(terms.get(i), row);
    }
    return record;
  }

  /** Adds a row to a term, and returns its slot. */
  private int join(int term, int row) {
    if (term >= rowsOfTerm.length) {
      rowsOfTerm = Arrays.copyOf(rowsOfTerm, Capacity.grown(rowsOfTerm.length, term + 1));
    }
    int[] rows = rowsOfTerm[term];
    if (rows == null) {
      rowsOfTerm[term] = new int[] {1, row};
      termCount++;
      return 1;
    }
    int slot = ++rows[0];
    if (slot == rows.length) {
      rows = Arrays.copyOf(rows, slot + Math.max(2, slot / 2));
      rowsOfTerm[term] = rows;
    }
    rows[slot] = row;
    return slot;
  }

  private void leave(int term, int slot) {
    int[] rows = rowsOf(term);
    int last = rows[0]--;
    if (slot != last) {
      rows[slot] = rows[last];
      int record = recordOf(rows[slot]);
      int index = Bisection.first(records[record], i -> records[record + 1 + 2 * i] >= term);
      records[record + 2 + 2 * index] = slot;
    }
    if (last == 1) {
      rowsOfTerm[term] = null;
      termCount--;
    } else if (last < rows.length / 4) {
      rowsOfTerm[term] = Arrays.copyOf(rows, rows.length / 2);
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

  private int[] rowsOf(int term) {
    int[] rows = term < rowsOfTerm.length ? rowsOfTerm[term] : null;
    return rows == null ? NO_ROWS : rows;
  }
}
