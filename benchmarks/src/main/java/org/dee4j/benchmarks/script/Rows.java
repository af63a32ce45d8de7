package org.dee4j.benchmarks.script;

import org.dee4j.benchmarks.work.Item;

/**
 * A library's list of rows, which starts empty. Each call takes whatever lock the library needs.
 */
public interface Rows {
  /** The category that {@link #categoryView} shows: a tenth of the rows. */
  int SHOWN_CATEGORY = 3;

  /** {@link #sparseView} shows the scores below this: a thousandth of the rows. */
  double SPARSE_SCORE = 0.001;

  /** Rows that follow the list. */
  interface View {
    int size();

    /** A checksum that depends on the order: each category times its position from 1. */
    long orderSum();
  }

  /** What a row adds to the checksum of {@code scan}, which reads the last digit of its uri. */
  static long scanned(long category, double score, String uri) {
    return category + (score > 0.5 ? 1 : 0) + uri.charAt(24);
  }

  void append(Item item);

  void insert(int position, Item item);

  /** By score, then uri. */
  void insertSorted(Item item);

  void setCategory(int position, int category);

  void remove(int position);

  /** The sum of {@link #scanned} over all rows, under one lock. */
  long scan();

  /** See {@link View#orderSum}. */
  long orderSum();

  View categoryView();

  View sparseView();

  /** By score, then uri. */
  View sortedView();
}
