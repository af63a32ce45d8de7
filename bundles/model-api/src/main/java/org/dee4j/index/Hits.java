package org.dee4j.index;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.dee4j.model.Model;
import org.dee4j.model.Row;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The rows that a query found. It is a snapshot: it gains no rows, and skips those that were
 * removed since. The rows' values are live.
 */
@ProviderType
public interface Hits extends Iterable<Row> {
  /** The model that was searched. */
  Model model();

  /** The number of rows found that still exist: O(1), or O(hits) after rows were removed. */
  int size();

  default boolean isEmpty() {
    return !iterator().hasNext();
  }

  /** The rows found that still exist, in an unmodifiable list. */
  default List<Row> toList() {
    return stream().toList();
  }

  default Stream<Row> stream() {
    return StreamSupport.stream(
        Spliterators.spliteratorUnknownSize(iterator(), Spliterator.ORDERED), false);
  }

  /** An iterator that can look ahead and jump, and that threads may share. */
  Cursor cursor();

  /** A place among the hits. Places count the rows that still exist. */
  @ProviderType
  interface Cursor extends Iterator<Row> {
    /** The row that {@link #next} would return. */
    Optional<Row> peek();

    /** The place of the next row: the size, at the end. */
    int tell();

    /** Jumps to a place. At the size or beyond, the cursor is at the end. */
    void seek(int place);
  }
}
