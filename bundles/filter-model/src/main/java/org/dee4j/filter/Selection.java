package org.dee4j.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.dee4j.analysis.Query;
import org.dee4j.model.Row;
import org.dee4j.runtime.internal.Callbacks;
import org.dee4j.runtime.internal.LiveModel;
import org.dee4j.runtime.internal.RowTable;
import org.dee4j.runtime.internal.Searchable;
import org.dee4j.runtime.internal.ViewDefinition;
import org.dee4j.view.KeyOrder;
import org.jspecify.annotations.Nullable;

/** Which rows a view shows and in what order: its definition, with the query analyzed. */
final class Selection {
  private final ViewDefinition.Selected definition;
  private final LiveModel source;
  private final RowTable table;
  private final @Nullable Search search;

  private record Search(Searchable index, Query query) {}

  /** The index, if there is one, must be serving. */
  Selection(ViewDefinition.Selected definition) {
    this.definition = definition;
    this.source = LiveModel.of(definition.source());
    this.table = source.table();
    Searchable index = definition.index() == null ? null : Searchable.of(definition.index());
    this.search = index == null ? null : new Search(index, index.analyze(definition.query()));
  }

  ViewDefinition.Selected definition() {
    return definition;
  }

  /** Whether a row belongs. A suspended index leaves it as it is: shown or not. */
  boolean admits(int id, boolean isShown) {
    if (search == null) {
      return passesFilters(id);
    }
    boolean found =
        search.index().isServing() ? search.index().matches(id, search.query()) : isShown;
    return found && passesFilters(id);
  }

  /** Zero for rows that tie, or if the view is not sorted. */
  int compare(int left, int right) {
    Comparator<? super Row> order = definition.order();
    return order == null ? 0 : order.compare(table.handle(left), table.handle(right));
  }

  /**
   * Throws if the order cannot take this row, so that it is not blamed on the rows that come next.
   */
  void tryOrderOn(int id) {
    compare(id, id);
  }

  static void reportLeftOut(Throwable cause) {
    Callbacks.report("a row is left out of a view whose filter or order failed", cause);
  }

  /**
   * All rows that belong, in order. A filter or order that is new must take every row. One that the
   * accepted definition has too may throw for some, which stay left out.
   */
  int[] select(ViewDefinition.Selected accepted) {
    boolean newFilters = !definition.filters().equals(accepted.filters());
    int[] ids =
        keep(candidates(), newFilters ? this::passesFilters : orLeftOut(this::passesFilters));
    Comparator<? super Row> order = definition.order();
    if (order == null) {
      return ids;
    }
    IntPredicate isSortable =
        id -> {
          tryOrderOn(id);
          return true;
        };
    if (order.equals(accepted.order())) {
      ids = keep(ids, orLeftOut(isSortable));
    } else if (ids.length == 1) {
      tryOrderOn(ids[0]);
    }
    KeyOrder<?> byKey =
        order instanceof KeyOrder<?> given ? given : new KeyOrder<Row>(Function.identity(), order);
    sortByKey(ids, byKey);
    return ids;
  }

  private static IntPredicate orLeftOut(IntPredicate test) {
    return id -> {
      try {
        return test.test(id);
      } catch (Throwable e) {
        reportLeftOut(e);
        return false;
      }
    };
  }

  private static int[] keep(int[] ids, IntPredicate test) {
    int kept = 0;
    for (int id : ids) {
      if (test.test(id)) {
        ids[kept++] = id;
      }
    }
    return Arrays.copyOf(ids, kept);
  }

  private int[] candidates() {
    if (search == null) {
      return source.allIds();
    }
    int[] found = search.index().find(search.query());
    if (search.index().indexed() == source) {
      return found;
    }
    BitSet isFound = new BitSet();
    Arrays.stream(found).forEach(isFound::set);
    return Arrays.stream(source.allIds()).filter(isFound::get).toArray();
  }

  private boolean passesFilters(int id) {
    List<Predicate<? super Row>> filters = definition.filters();
    for (int i = 0; i < filters.size(); i++) {
      if (!filters.get(i).test(table.handle(id))) {
        return false;
      }
    }
    return true;
  }

  /** The sort is stable, so ties stay in the source's order. */
  private <K> void sortByKey(int[] ids, KeyOrder<K> order) {
    record Keyed<K>(int id, K key) {}
    List<Keyed<K>> rows = new ArrayList<>(ids.length);
    for (int id : ids) {
      rows.add(new Keyed<>(id, order.key().apply(table.handle(id))));
    }
    Comparator<? super K> keyOrder = order.keyOrder();
    rows.sort((left, right) -> keyOrder.compare(left.key(), right.key()));
    Arrays.setAll(ids, i -> rows.get(i).id());
  }
}
