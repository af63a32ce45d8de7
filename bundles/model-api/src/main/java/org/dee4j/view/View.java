package org.dee4j.view;

import java.util.Comparator;
import java.util.function.Predicate;
import org.dee4j.model.Model;
import org.dee4j.model.Row;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A model that shows some rows of its source, in some order, and follows every change: a row comes
 * and goes as it starts and stops matching, and moves when its sort key changes.
 *
 * <p>Handles, tags and the schema are the source's. Writes go to the source, and the view then
 * decides whether and where the row shows. Positions are the view's, and {@link #clear} removes
 * only the rows that it shows.
 *
 * <p>Filters and orders must depend on the row alone; to change what they mean, replace them. Each
 * replacement announces only the difference, as one changeset, or throws and changes nothing. A row
 * for which they throw later is logged and left out.
 *
 * <p>Following a change costs O(log n) comparisons. A view takes about 4 bytes for each row of the
 * source, and 6 for each that it shows.
 */
@ProviderType
public interface View extends Model {
  /** The model or view that this one was opened on. */
  Model source();

  /** Replaces all that {@link ViewBuilder#where} was given. It tests each row of the source. */
  void setFilter(Predicate<? super Row> filter);

  /** Stops filtering. A query still applies. */
  default void clearFilter() {
    setFilter(row -> true);
  }

  /** Sorts the rows again, in O(n log n). */
  void setOrder(Comparator<? super Row> order);

  /** Returns to the source's order. */
  void clearOrder();

  /**
   * Replaces the query, as at each keystroke. One without words matches every row.
   *
   * @throws IllegalStateException unless the view was opened {@linkplain ViewBuilder#searching on
   *     an index}
   */
  void setQuery(String query);
}
