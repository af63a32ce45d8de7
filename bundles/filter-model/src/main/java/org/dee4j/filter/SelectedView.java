package org.dee4j.filter;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.dee4j.collections.internal.Bisection;
import org.dee4j.index.Index;
import org.dee4j.model.Model;
import org.dee4j.model.Row;
import org.dee4j.runtime.internal.Callbacks;
import org.dee4j.runtime.internal.Handover;
import org.dee4j.runtime.internal.LiveModel;
import org.dee4j.runtime.internal.Searchable;
import org.dee4j.runtime.internal.ViewDefinition;
import org.dee4j.view.KeyOrder;
import org.dee4j.view.View;
import org.jspecify.annotations.Nullable;

/** A view that filters, searches and sorts. */
final class SelectedView extends DerivedModel implements View, Searchable.Watcher {
  private static final int HIDDEN = -1;
  private static final int NEAR = 32;

  private final @Nullable Searchable index;
  private volatile Selection selection;

  private SelectedView(
      ViewDefinition.Selected definition,
      ViewDefinition.Selected accepted,
      @Nullable Searchable index) {
    super(definition.source());
    this.index = index;
    this.selection = new Selection(definition);
    int[] rows = selection.select(accepted);
    replaceRows(rows, rows.length);
  }

  /** Opens a view; {@link Selection#select} says what {@code accepted} means. */
  static View open(ViewDefinition.Selected definition, ViewDefinition.Selected accepted) {
    LiveModel source = LiveModel.of(definition.source());
    Searchable index = definition.index() == null ? null : Searchable.of(definition.index());
    if (index != null && !isBuiltOn(source, index.indexed())) {
      throw new IllegalArgumentException("the index is not on the view's source, nor beneath it");
    }
    return whenServing(
        source,
        index,
        () -> {
          SelectedView view = new SelectedView(definition, accepted, index);
          if (index != null) {
            index.watch(view);
          }
          view.attach();
          return view;
        });
  }

  private static boolean isBuiltOn(LiveModel model, LiveModel base) {
    return model == base || (model instanceof DerivedModel view && isBuiltOn(view.source, base));
  }

  /** Runs a block under an open model's write lock, when the index, if any, can answer. */
  private static <T> T whenServing(LiveModel model, @Nullable Searchable index, Supplier<T> block) {
    if (index == null) {
      return model.write(block);
    }
    model.checkOpen();
    return index.whenServing(
        () -> {
          model.checkOpen();
          return block.get();
        });
  }

  @Override
  public ViewDefinition.Selected definition() {
    return selection.definition();
  }

  @Override
  public Model source() {
    return definition().source();
  }

  @Override
  public void setFilter(Predicate<? super Row> filter) {
    Predicate<? super Row> given = Handover.filter(requireNonNull(filter, "filter"));
    redefine(view -> view.withFilters(List.of(given)));
  }

  @Override
  public void setOrder(Comparator<? super Row> order) {
    Comparator<? super Row> given = Handover.order(requireNonNull(order, "order"));
    redefine(view -> view.withOrder(given));
  }

  @Override
  public void clearOrder() {
    redefine(view -> view.withOrder(null));
  }

  @Override
  public void setQuery(String query) {
    Index searched = definition().index();
    if (searched == null) {
      throw new IllegalStateException(
          "the view has no index; open it with searching(index, query)");
    }
    redefine(view -> view.withSearch(searched, query));
  }

  private void redefine(UnaryOperator<ViewDefinition.Selected> change) {
    whenServing(this, index, () -> reselect(change.apply(definition())));
  }

  /** All that may throw comes before anything changes. */
  private Selection reselect(ViewDefinition.Selected definition) {
    Selection next = new Selection(definition);
    int[] rows = next.select(definition());
    selection = next;
    Difference.apply(this, rows);
    return next;
  }

  @Override
  public void added(int id) {
    int position = rightPosition(id, true);
    if (position != HIDDEN) {
      show(position, id);
    }
  }

  @Override
  public void changed(int id) {
    if (!holds(id)) {
      added(id);
    } else if (reposition(id, true)) {
      announcer().changed(id);
    }
  }

  @Override
  public void moved(int id, int from) {
    // Whether it still belongs is for the change to say: the index has yet to hear of it.
    if (holds(id)) {
      reposition(id, false);
    }
  }

  /** Moves or hides a shown row, and tells whether it is still shown. */
  private boolean reposition(int id, boolean checkAdmission) {
    int position = rightPosition(id, checkAdmission);
    if (position == HIDDEN) {
      hide(id);
    } else {
      relocate(id, position);
    }
    return position != HIDDEN;
  }

  /** Where a row should be, or {@link #HIDDEN}. Only this runs the user's filters and order. */
  private int rightPosition(int id, boolean checkAdmission) {
    try {
      if (checkAdmission && !selection.admits(id, holds(id))) {
        return HIDDEN;
      }
      if (rowCount() <= 1) {
        selection.tryOrderOn(id);
      }
      return holds(id) ? placeForShown(id) : placeForNew(id);
    } catch (Throwable e) {
      Selection.reportLeftOut(e);
      return HIDDEN;
    }
  }

  /**
   * In the source's order, a row goes after the nearest shown one before it, which is mostly near.
   */
  private int placeForNew(int id) {
    if (definition().order() == null) {
      int inSource = source.positionOfId(id);
      int from = Math.max(0, inSource - NEAR);
      int[] before = source.ids(from, inSource - from);
      for (int i = before.length - 1; i >= 0; i--) {
        if (holds(before[i])) {
          return positionOfId(before[i]) + 1;
        }
      }
    }
    return placeFor(id, this::compare);
  }

  private int placeForShown(int id) {
    int at = positionOfId(id);
    if (at > 0 && compare(idAt(at - 1), id) > 0) {
      return Bisection.first(at - 1, i -> compare(idAt(i), id) > 0);
    }
    if (at + 1 < rowCount() && compare(idAt(at + 1), id) < 0) {
      return at + Bisection.first(rowCount() - at - 1, i -> compare(idAt(at + 1 + i), id) > 0);
    }
    return at;
  }

  private int compare(int left, int right) {
    int byOrder = selection.compare(left, right);
    return byOrder != 0 ? byOrder : compareInSource(left, right);
  }

  @Override
  public void indexReplaced() {
    Callbacks.run("analyzing the query of a view", () -> selection = new Selection(definition()));
  }

  @Override
  public void searchAgain() {
    Callbacks.run("searching a rebuilt index for a view", () -> reselect(definition()));
  }

  @Override
  public void indexClosed() {
    shutDown();
  }

  @Override
  Stream<Object> callbacks() {
    Comparator<?> order = definition().order();
    return Stream.concat(
        definition().filters().stream(),
        order instanceof KeyOrder<?> byKey
            ? Stream.of(byKey.key(), byKey.keyOrder())
            : Stream.ofNullable(order));
  }

  @Override
  protected void release() {
    super.release();
    if (index != null) {
      index.unwatch(this);
    }
  }
}
