package org.dee4j.benchmarks.script;

import java.util.List;
import org.dee4j.benchmarks.work.Item;

/** A library's index of the words in the titles, in lower case. */
public interface TextIndex {
  /** Takes the rows, and indexes nothing yet. */
  void load(List<Item> items);

  /** Returns when the rows can be found. */
  void indexTitles();

  /** The number of terms that some row holds. */
  int terms();

  /**
   * Removes a row and appends one, and returns when a query would see both. The row to remove is
   * named twice: by position, and for a library without positions by {@link Entry#serial}.
   */
  void replace(int position, int serial, Item arrival);

  /** Passes on the category of each row that has a term with this prefix, once for each row. */
  void lookupPrefix(String prefix, Tally hits);
}
