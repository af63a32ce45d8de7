package org.dee4j.itests.felix.dropin;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dee4j.analysis.Analyzer;
import org.dee4j.index.IndexBuilder;
import org.dee4j.index.Indexes;
import org.dee4j.model.Model;
import org.dee4j.model.ModelListener;
import org.dee4j.model.Row;
import org.dee4j.view.KeyOrder;
import org.dee4j.view.ViewBuilder;
import org.dee4j.view.Views;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/**
 * The activator of the bundles that tests install. Its analyzer puts the manifest's {@code Mark}
 * before each word, and throws if that is "broken".
 */
public final class MarkingActivator implements BundleActivator {
  @Override
  public void start(BundleContext context) {
    var headers = context.getBundle().getHeaders();
    String mark = headers.get("Mark");
    Analyzer analyzer =
        (text, tokens) -> {
          if (mark.equals("broken")) {
            throw new IllegalStateException("out of order");
          }
          Stream.of(text.split(" ")).forEach(word -> tokens.accept(mark + word));
        };
    context.registerService(
        Analyzer.class,
        analyzer,
        FrameworkUtil.asDictionary(
            Map.of(
                "dee.name", headers.get("Name-Of-Analyzer"),
                "service.ranking", Integer.valueOf(headers.get("Ranking")))));
    if (mark.equals("careless")) {
      leaveThingsOpen(context);
      leaveWrappedThingsOpen(context, analyzer);
    }
  }

  @Override
  public void stop(BundleContext context) {}

  private void leaveThingsOpen(BundleContext context) {
    Model model = context.getService(context.getServiceReference(Model.class));
    context
        .getService(context.getServiceReference(Views.class))
        .of(model)
        .where(row -> true)
        .open();
    model.subscribe(new ModelListener() {});
    model.newTag().set(model.rowAt(0), this);
    model.newTag(value -> {}).set(model.rowAt(0), "text");
    context
        .getService(context.getServiceReference(Views.class))
        .of(model)
        .sortedBy(new KeyOrder<>(row -> 0, Comparator.<Integer>naturalOrder()))
        .open();
    context
        .getService(context.getServiceReference(Indexes.class))
        .on(model, (row, texts) -> {})
        .open();
  }

  /** Each callback and value here is of a class of the JDK's or the API's. */
  private void leaveWrappedThingsOpen(BundleContext context, Analyzer analyzer) {
    Model model = context.getService(context.getServiceReference(Model.class));
    ViewBuilder views = context.getService(context.getServiceReference(Views.class)).of(model);
    Function<Row, Integer> key = row -> 0;
    views.where(Predicate.not(Row::isRemoved)).open();
    views.sortedBy(Comparator.comparing(key)).open();
    views.sortedBy(new KeyOrder<Integer>(key.andThen(Math::abs), Comparator.naturalOrder())).open();
    views.open().setFilter(Predicate.not(Row::isRemoved));
    views.open().setOrder(Comparator.comparing(key));
    model.newTag().set(model.rowAt(0), List.of(this));
    IndexBuilder indexes =
        context.getService(context.getServiceReference(Indexes.class)).on(model, "name");
    indexes.analyzer(analyzer.filteredBy(terms -> terms)).open();
    indexes.open().swapAnalyzer(analyzer.filteredBy(terms -> terms));
  }
}
