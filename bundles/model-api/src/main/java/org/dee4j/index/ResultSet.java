package org.dee4j.index;

import java.util.Iterator;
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
public interface ResultSet extends Iterable<Row> {
  Model model();

  /** The number of rows found that still exist. */
  int size();

  default boolean isEmpty() {
    return !iterator().hasNext();
  }

  default Stream<Row> stream() {
    return StreamSupport.stream(
        Spliterators.spliteratorUnknownSize(iterator(), Spliterator.ORDERED), false);
  }

  /** An iterator that can look ahead and jump, and that threads may share. */
  Cursor cursor();

  /** A place in a result set. Places count the rows that still exist. */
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
