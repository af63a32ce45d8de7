package org.dee4j.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dee4j.Catalog;
import org.dee4j.analysis.Analyzer;
import org.dee4j.index.Index;
import org.dee4j.index.Indexes;
import org.dee4j.model.Model;
import org.dee4j.model.Models;
import org.dee4j.runtime.internal.Handover;
import org.dee4j.runtime.internal.HeldLocks;
import org.dee4j.runtime.internal.ShareProvider;
import org.dee4j.runtime.internal.ViewDefinition;
import org.dee4j.sharing.Sharing;
import org.dee4j.spi.Backend;
import org.dee4j.spi.IndexKind;
import org.dee4j.view.View;
import org.dee4j.view.Views;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.bundle.Capability;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.BundleReference;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** dee4j in OSGi: takes plug-ins from services, and offers its own and all named things as such. */
@Component(service = {})
@Capability(namespace = "osgi.service", attribute = "objectClass:List<String>=org.dee4j.Catalog")
@Capability(
    namespace = "osgi.service",
    attribute = "objectClass:List<String>=org.dee4j.model.Models")
@Capability(
    namespace = "osgi.service",
    attribute = "objectClass:List<String>=org.dee4j.index.Indexes")
@Capability(
    namespace = "osgi.service",
    attribute = "objectClass:List<String>=org.dee4j.sharing.Sharing")
public final class RuntimeComponent {
  private static final String OURS = "org.dee4j.";

  private final BundleContext context;
  private final Engine engine;
  private final SynchronousBundleListener evictor = this::bundleChanged;
  private final List<ServicePlugins<?>> trackers;
  private final List<ServiceRegistration<?>> services = new ArrayList<>();

  /** Called by Declarative Services. */
  @Activate
  public RuntimeComponent(BundleContext context) {
    this.context = context;
    this.engine = new Engine(this::publish);
    this.trackers =
        List.of(
            new ServicePlugins<>(context, Analyzer.class, engine.plugins.analyzers()),
            new ServicePlugins<>(context, IndexKind.class, engine.plugins.kinds()),
            new ServicePlugins<>(context, Backend.class, engine.plugins.backends()),
            new ServicePlugins<>(context, ShareProvider.class, engine.plugins.shareProviders()));
    trackers.forEach(ServicePlugins::open);
    context.addBundleListener(evictor);
    services.add(context.registerService(Models.class, engine.models, null));
    services.add(context.registerService(Indexes.class, engine.indexes, null));
    services.add(context.registerService(Sharing.class, engine.shares, null));
    services.add(context.registerService(Catalog.class, engine.catalog, null));
  }

  @Deactivate
  void deactivate() {
    services.forEach(ServiceRegistration::unregister);
    context.removeBundleListener(evictor);
    engine.close();
    trackers.forEach(ServicePlugins::close);
  }

  @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
  void bindViews(Views views) {
    if (views instanceof ViewDefinition.Opener opener) {
      HeldLocks.defer(() -> engine.viewsArrived(opener));
    }
  }

  void unbindViews(Views views) {
    engine.viewsLeaving();
  }

  private Runnable publish(String name, Object thing) {
    String[] interfaces =
        Stream.of(Model.class, View.class, Index.class)
            .filter(type -> type.isInstance(thing))
            .map(Class::getName)
            .toArray(String[]::new);
    return context.registerService(
            interfaces, thing, FrameworkUtil.asDictionary(Map.of(Catalog.NAME_PROPERTY, name)))
        ::unregister;
  }

  /** Drops the listeners, tags, views and indexes that a stopped bundle has left behind. */
  private void bundleChanged(BundleEvent event) {
    Bundle stopped = event.getBundle();
    // The stock filters and readers are the API's classes, and outlast its stopping.
    if (event.getType() == BundleEvent.STOPPED
        && !stopped.equals(FrameworkUtil.getBundle(Model.class))) {
      // What the shell and the configuration hand over is made of those, and is their user's.
      boolean answersForHandovers = !String.valueOf(stopped.getSymbolicName()).startsWith(OURS);
      engine.models.evict(
          object ->
              isOf(stopped, object.getClass().getClassLoader())
                  || (answersForHandovers && isOf(stopped, Handover.giverOf(object))));
    }
  }

  private static boolean isOf(Bundle bundle, @Nullable ClassLoader loader) {
    return loader instanceof BundleReference reference && bundle.equals(reference.getBundle());
  }
}
