package org.dee4j.runtime;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.dee4j.index.Index;
import org.dee4j.model.Model;
import org.dee4j.model.Row;
import org.dee4j.runtime.index.LiveIndex;
import org.dee4j.runtime.internal.LiveModel;
import org.dee4j.runtime.internal.ViewDefinition;
import org.dee4j.view.Mapping;
import org.jspecify.annotations.Nullable;

/**
 * How to get a model, view or index back once views can be opened again. It holds no view, and so
 * does not pin the bundle that left.
 */
final class Recipe {
  private final List<Recipe> bases;
  private final Function<ViewDefinition.Opener, Object> opener;
  private @Nullable Object product;
  private volatile boolean cancelled;

  private Recipe(List<Recipe> bases, Function<ViewDefinition.Opener, Object> opener) {
    this.bases = bases;
    this.opener = opener;
  }

  /** The recipe for an open model or index. What several are built on gets one, through the map. */
  static Recipe of(Object thing, IdentityHashMap<Object, Recipe> known) {
    Recipe recipe = known.get(thing);
    if (recipe == null) {
      recipe = thing instanceof LiveIndex index ? ofIndex(index, known) : ofModel(thing, known);
      known.put(thing, recipe);
    }
    return recipe;
  }

  /** Whether the thing is built on no view, and so stays open. */
  boolean staysOpen() {
    return bases.isEmpty();
  }

  /** Whether nothing that it needs has been closed by its user meanwhile. */
  boolean isViable() {
    boolean closed =
        (product instanceof Model model && model.isClosed())
            || (product instanceof Index index && index.isClosed());
    return !cancelled && !(closed && staysOpen()) && bases.stream().allMatch(Recipe::isViable);
  }

  void cancel() {
    cancelled = true;
  }

  /** Opens the thing, after what it is built on, unless that has been done. */
  Object open(ViewDefinition.Opener views) {
    if (product == null) {
      product = opener.apply(views);
    }
    return product;
  }

  private static Recipe kept(Object thing) {
    Recipe recipe = new Recipe(List.of(), views -> thing);
    recipe.product = thing;
    return recipe;
  }

  private static Recipe ofIndex(LiveIndex index, IdentityHashMap<Object, Recipe> known) {
    Recipe model = of(index.indexed(), known);
    Function<Model, Index> reopen = index.recipe();
    return model.staysOpen()
        ? kept(index)
        : new Recipe(List.of(model), views -> reopen.apply((Model) model.open(views)));
  }

  /** A forwarding model is its user's to make again, so only what it forwards to returns. */
  private static Recipe ofModel(Object model, IdentityHashMap<Object, Recipe> known) {
    if (!(model instanceof ViewDefinition.Defined view)) {
      return kept(model);
    }
    ViewDefinition definition = view.definition();
    Recipe source = of(LiveModel.of(definition.source()), known);
    if (definition instanceof ViewDefinition.Mapped mapped) {
      Mapping mapping = mapped.mapping();
      return new Recipe(
          List.of(source),
          views -> views.reopen(new ViewDefinition.Mapped((Model) source.open(views), mapping)));
    }
    ViewDefinition.Selected selected = (ViewDefinition.Selected) definition;
    Recipe index = selected.index() == null ? null : of(selected.index(), known);
    List<Predicate<? super Row>> filters = selected.filters();
    Comparator<? super Row> order = selected.order();
    String query = selected.query();
    return new Recipe(
        index == null ? List.of(source) : List.of(source, index),
        views ->
            views.reopen(
                new ViewDefinition.Selected(
                    (Model) source.open(views),
                    filters,
                    order,
                    index == null ? null : (Index) index.open(views),
                    query)));
  }
}
