package org.dee4j.configuration;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Predicate;
import org.dee4j.model.Model;
import org.dee4j.model.Row;
import org.dee4j.view.View;
import org.dee4j.view.ViewBuilder;
import org.dee4j.view.Views;

/** Opens declared views, and replaces their filters and orders in place. */
final class ViewKeeper {
  private final Keepers keepers;
  private final Services services;

  ViewKeeper(Keepers keepers) {
    this.keepers = keepers;
    this.services = keepers.services;
  }

  void apply(ViewDeclaration wanted) {
    Views views = services.views().get().orElseThrow(ViewKeeper::waitingForViews);
    Model source = services.awaitModel(wanted.model());
    Model present = services.catalog().models().get(wanted.name());
    keepers.checkReplaceable(wanted.name(), present instanceof View);
    for (Model below = source; below instanceof View view; below = view.source()) {
      if (view == present) {
        throw new IllegalArgumentException(
            "model: \"" + wanted.model() + "\" is built on this view, which makes a cycle");
      }
    }
    Optional<Predicate<Row>> filter = wanted.syntax().filter(source.schema());
    Optional<Comparator<Row>> order = wanted.syntax().order(source.schema());
    if (present instanceof View view && view.source() == source) {
      view.changeset(
          () -> {
            filter.ifPresentOrElse(view::setFilter, view::clearFilter);
            order.ifPresentOrElse(view::setOrder, view::clearOrder);
          });
    } else {
      ViewBuilder everyRow = views.of(source);
      ViewBuilder builder = filter.map(everyRow::where).orElse(everyRow);
      keepers.publish(wanted.name(), order.map(builder::sortedBy).orElse(builder).open(), present);
    }
  }

  static Waiting waitingForViews() {
    return new Waiting("the bundle filter-model");
  }
}
