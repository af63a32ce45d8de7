package org.dee4j.runtime;

import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.atomic.AtomicInteger;
import org.dee4j.Catalog;
import org.dee4j.Dee4j;
import org.dee4j.analysis.Analyzer;
import org.dee4j.analysis.AnalyzerSet;
import org.dee4j.index.Indexes;
import org.dee4j.model.Models;
import org.dee4j.model.PluginException;
import org.dee4j.runtime.internal.HeldLocks;
import org.dee4j.runtime.internal.ShareProvider;
import org.dee4j.runtime.plugins.Registry;
import org.dee4j.sharing.Sharing;
import org.dee4j.spi.Backend;
import org.dee4j.spi.DeeName;
import org.dee4j.spi.IndexKind;
import org.dee4j.view.Views;

/** dee4j without OSGi, with the plug-ins that {@link ServiceLoader} finds. */
public final class ClassPathDee4j implements Dee4j {
  private final Engine engine = new Engine((name, thing) -> () -> {});
  private final Optional<Views> views = ServiceLoader.load(Views.class).findFirst();
  private final AtomicInteger lastRanking = new AtomicInteger();

  public ClassPathDee4j() {
    install(Analyzer.class, engine.plugins.analyzers());
    ServiceLoader.load(AnalyzerSet.class).forEach(this::install);
    install(IndexKind.class, engine.plugins.kinds());
    install(Backend.class, engine.plugins.backends());
    install(ShareProvider.class, engine.plugins.shareProviders());
  }

  /** After the single analyzers, so that a program's own replaces one of the same name. */
  private void install(AnalyzerSet set) {
    String origin = set.getClass().getName();
    set.analyzers()
        .forEach(
            (name, analyzer) ->
                engine.plugins.analyzers().install(analyzer, new Catalog.Plugin(name, 0, origin)));
  }

  private static <T> void install(Class<T> type, Registry<T> registry) {
    for (T service : ServiceLoader.load(type)) {
      String origin = service.getClass().getName();
      DeeName name = service.getClass().getAnnotation(DeeName.class);
      if (name == null) {
        throw new PluginException(origin + " has no name; annotate it with @DeeName");
      }
      registry.install(service, new Catalog.Plugin(name.value(), 0, origin));
    }
  }

  @Override
  public Models models() {
    return engine.models;
  }

  @Override
  public Views views() {
    return views.orElseThrow(
        () -> new PluginException("org.dee4j:filter-model is not on the class path"));
  }

  @Override
  public Indexes indexes() {
    return engine.indexes;
  }

  @Override
  public Sharing sharing() {
    return engine.shares;
  }

  @Override
  public Catalog catalog() {
    return engine.catalog;
  }

  @Override
  public void installAnalyzer(String name, Analyzer analyzer) {
    installOnTop(name, analyzer, engine.plugins.analyzers());
  }

  @Override
  public void installIndexKind(String name, IndexKind kind) {
    installOnTop(name, kind, engine.plugins.kinds());
  }

  @Override
  public void installBackend(String name, Backend backend) {
    installOnTop(name, backend, engine.plugins.backends());
  }

  private <T> void installOnTop(String name, T service, Registry<T> registry) {
    if (name.isBlank()) {
      throw new IllegalArgumentException("a plug-in needs a name that is not blank");
    }
    HeldLocks.requireNone("install a plug-in");
    String origin = service.getClass().getName();
    registry.install(service, new Catalog.Plugin(name, lastRanking.incrementAndGet(), origin));
  }

  @Override
  public void close() {
    engine.close();
  }
}
