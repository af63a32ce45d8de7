package org.dee4j.view;

import org.dee4j.model.Model;
import org.dee4j.model.Row;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Picks and places the rows of a {@linkplain Views#mapped hand-mapped view}. It is called under the
 * source's lock. A row that leaves the source leaves the view by itself.
 */
@ConsumerType
public interface Mapping {
  /** Fills the view when it opens. By default, as if each of the source's rows had been added. */
  default void map(Model source, MappedRows view) {
    source.forEach(row -> rowAdded(row, view));
  }

  /** The source has a new row. */
  void rowAdded(Row row, MappedRows view);

  /**
   * A row of the source has changed, shown or not. If the view shows it, the view has announced
   * that.
   */
  default void rowChanged(Row row, MappedRows view) {}

  /** A row of the source has moved. */
  default void rowMoved(Row row, MappedRows view) {}

  /** The view has closed. */
  default void closed() {}
}
