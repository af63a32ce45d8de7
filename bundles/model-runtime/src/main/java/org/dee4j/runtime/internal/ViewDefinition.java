package org.dee4j.runtime.internal;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.dee4j.index.Index;
import org.dee4j.model.Model;
import org.dee4j.model.Row;
import org.dee4j.view.Mapping;
import org.jspecify.annotations.Nullable;

/**
 * All that it takes to open a view again. It holds no class of the bundle that implements views,
 * and so may outlive it.
 */
public sealed interface ViewDefinition {
  Model source();

  /** A model that is a view. */
  interface Defined {
    /** The view's definition as of now. */
    ViewDefinition definition();
  }

  /** What the service that opens views also is. */
  interface Opener {
    /** Opens a view as it was. As then, rows for which its filter or order throws are left out. */
    Model reopen(ViewDefinition definition);
  }

  /** A hand-mapped view. */
  record Mapped(Model source, Mapping mapping) implements ViewDefinition {}

  /** A view that filters, searches and sorts. The query counts only with an index. */
  record Selected(
      Model source,
      List<Predicate<? super Row>> filters,
      @Nullable Comparator<? super Row> order,
      @Nullable Index index,
      String query)
      implements ViewDefinition {
    /** A view of all rows. */
    public Selected(Model source) {
      this(source, List.of(), null, null, "");
    }

    public Selected withFilters(List<Predicate<? super Row>> filters) {
      return new Selected(source, List.copyOf(filters), order, index, query);
    }

    public Selected withOrder(@Nullable Comparator<? super Row> order) {
      return new Selected(source, filters, order, index, query);
    }

    public Selected withSearch(Index index, String query) {
      return new Selected(source, filters, order, index, requireNonNull(query, "query"));
    }
  }
}
