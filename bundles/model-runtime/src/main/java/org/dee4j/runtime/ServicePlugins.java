package org.dee4j.runtime;

import static java.util.Objects.requireNonNull;

import java.lang.System.Logger.Level;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.dee4j.Catalog;
import org.dee4j.runtime.plugins.Plugin;
import org.dee4j.runtime.plugins.Registry;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.util.tracker.ServiceTracker;

/**
 * Keeps a registry in step with the OSGi services of its interface.
 *
 * @param <T> the interface
 */
final class ServicePlugins<T> extends ServiceTracker<T, AtomicReference<Plugin<T>>> {
  private final Registry<T> registry;

  ServicePlugins(BundleContext context, Class<T> type, Registry<T> registry) {
    super(context, type, null);
    this.registry = registry;
  }

  @Override
  public @Nullable AtomicReference<Plugin<T>> addingService(ServiceReference<T> reference) {
    Catalog.Plugin label = label(reference);
    if (label.name().isBlank()) {
      System.getLogger(getClass().getPackageName())
          .log(
              Level.WARNING,
              "a service of " + label.origin() + " is ignored: it has no text property dee.name");
      return null;
    }
    T service = context.getService(reference);
    return service == null ? null : new AtomicReference<>(registry.install(service, label));
  }

  @Override
  public void modifiedService(ServiceReference<T> reference, AtomicReference<Plugin<T>> installed) {
    Plugin<T> old = requireNonNull(installed.get());
    Catalog.Plugin label = label(reference);
    if (!label.equals(old.label())) {
      installed.set(registry.install(old.service(), label));
      registry.withdraw(old);
    }
  }

  @Override
  public void removedService(ServiceReference<T> reference, AtomicReference<Plugin<T>> installed) {
    registry.withdraw(requireNonNull(installed.get()));
    context.ungetService(reference);
  }

  private static Catalog.Plugin label(ServiceReference<?> reference) {
    Bundle bundle = reference.getBundle();
    return new Catalog.Plugin(
        reference.getProperty(Catalog.NAME_PROPERTY) instanceof String name ? name : "",
        reference.getProperty(Constants.SERVICE_RANKING) instanceof Integer ranking ? ranking : 0,
        bundle == null ? "" : Objects.toString(bundle.getSymbolicName(), bundle.getLocation()));
  }
}
