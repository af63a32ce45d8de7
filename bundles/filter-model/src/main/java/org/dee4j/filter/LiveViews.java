package org.dee4j.filter;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.dee4j.collections.internal.WeakSet;
import org.dee4j.index.Index;
import org.dee4j.model.Model;
import org.dee4j.model.PluginException;
import org.dee4j.model.Row;
import org.dee4j.runtime.internal.Handover;
import org.dee4j.runtime.internal.LiveModel;
import org.dee4j.runtime.internal.ViewDefinition;
import org.dee4j.view.Mapping;
import org.dee4j.view.View;
import org.dee4j.view.ViewBuilder;
import org.dee4j.view.Views;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** Opens views, and closes those that are left when its bundle stops. */
@Component(service = Views.class)
public final class LiveViews implements Views, ViewDefinition.Opener {
  private final WeakSet<Model> opened = new WeakSet<>();
  private volatile boolean stopped;

  @Override
  public ViewBuilder of(Model source) {
    return new Plan(new ViewDefinition.Selected(requireNonNull(source, "source")));
  }

  @Override
  public Model mapped(Model source, Mapping mapping) {
    return track(
        MappedView.open(new ViewDefinition.Mapped(source, requireNonNull(mapping, "mapping"))));
  }

  @Override
  public Model reopen(ViewDefinition definition) {
    return track(
        definition instanceof ViewDefinition.Selected selected
            ? SelectedView.open(selected, selected)
            : MappedView.open((ViewDefinition.Mapped) definition));
  }

  @Deactivate
  void stop() {
    stopped = true;
    for (Model view : opened.members()) {
      LiveModel.of(view).table().lock().watch().runOrPostpone(view::close);
    }
  }

  private <T extends Model> T track(T view) {
    opened.add(view);
    if (stopped) {
      view.close();
      throw new PluginException("filter-model has stopped, so no view can be opened");
    }
    return view;
  }

  private final class Plan implements ViewBuilder {
    private final ViewDefinition.Selected definition;

    Plan(ViewDefinition.Selected definition) {
      this.definition = definition;
    }

    @Override
    public ViewBuilder where(Predicate<? super Row> filter) {
      List<Predicate<? super Row>> filters = new ArrayList<>(definition.filters());
      filters.add(Handover.filter(requireNonNull(filter, "filter")));
      return new Plan(definition.withFilters(filters));
    }

    @Override
    public ViewBuilder sortedBy(Comparator<? super Row> order) {
      return new Plan(definition.withOrder(Handover.order(requireNonNull(order, "order"))));
    }

    @Override
    public ViewBuilder searching(Index index, String query) {
      return new Plan(definition.withSearch(requireNonNull(index, "index"), query));
    }

    @Override
    public View open() {
      return track(SelectedView.open(definition, new ViewDefinition.Selected(definition.source())));
    }
  }
}
