package org.dee4j.view;

import org.dee4j.model.Model;
import org.dee4j.model.Row;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The rows of a hand-mapped view, for its {@link Mapping} to edit during a call. Edits change what
 * the view shows, never the source. Mapping a row twice throws {@link IllegalArgumentException}.
 */
@ProviderType
public interface MappedRows {
  /** The view, to read what it shows so far. */
  Model model();

  default void append(Row row) {
    insert(Integer.MAX_VALUE, row);
  }

  default void prepend(Row row) {
    insert(0, row);
  }

  /** Shows a row at a position. Any position past the end appends. */
  void insert(int position, Row row);

  default void insertBefore(Row anchor, Row row) {
    insert(model().positionOf(anchor), row);
  }

  /** Shows a row where it belongs in a view that is in the source's order. */
  void insertInSourceOrder(Row row);

  /** Moves a row that is shown so that it ends up at this position, or last if past the end. */
  void move(Row row, int position);

  /** Stops showing a row. */
  void remove(Row row);
}
