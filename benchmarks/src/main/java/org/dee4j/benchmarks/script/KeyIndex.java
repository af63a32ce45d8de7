package org.dee4j.benchmarks.script;

import java.util.List;
import org.dee4j.benchmarks.work.Item;

/** A library's index of the uris, which are unique. */
public interface KeyIndex {
  /** Takes the rows, and indexes nothing yet. */
  void load(List<Item> items);

  /** Returns when the rows can be found. */
  void indexUris();

  /** The number of keys. */
  int terms();

  long categoryOf(String uri);
}
