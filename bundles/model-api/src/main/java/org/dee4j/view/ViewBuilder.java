package org.dee4j.view;

import java.util.Comparator;
import java.util.function.Predicate;
import org.dee4j.index.Index;
import org.dee4j.model.Row;
import org.osgi.annotation.versioning.ProviderType;

/** Describes a view. Immutable: each method returns a new description. */
@ProviderType
public interface ViewBuilder {
  /** Shows only the rows that pass this filter, and any given before. */
  ViewBuilder where(Predicate<? super Row> filter);

  /** Sorts the rows. Those that tie keep the source's order. */
  ViewBuilder sortedBy(Comparator<? super Row> order);

  /**
   * Shows only the rows that {@link Index#search} finds for a query, which {@link View#setQuery}
   * replaces. The index is one on the source, or on a model beneath it, and closing it closes the
   * view. While the index is suspended, the view keeps its rows and admits no new ones.
   */
  ViewBuilder searching(Index index, String query);

  /**
   * Opens the view, at the cost of testing and sorting the rows once under the lock. It follows its
   * source until one of them is closed.
   */
  View open();
}
