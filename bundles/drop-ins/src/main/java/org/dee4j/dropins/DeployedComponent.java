package org.dee4j.dropins;

import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/**
 * Registers a marker service once the jars that were in the deploy folder at the start are up. That
 * is when FileInstall has started, and it happens on the launcher's thread, so what waits for the
 * marker is done before the first command. It is no OSGi Condition, because Karaf lacks that
 * package, and the bundle that waits runs there too.
 */
@Component(service = {})
public final class DeployedComponent {
  private static final String FILE_INSTALL = "org.apache.felix.fileinstall";

  private final BundleContext context;
  private final SynchronousBundleListener listener = event -> raiseIfUp(event.getBundle());
  private final AtomicBoolean raised = new AtomicBoolean();

  @Activate
  public DeployedComponent(BundleContext context) {
    this.context = context;
    context.addBundleListener(listener);
    Stream.of(context.getBundles()).forEach(this::raiseIfUp);
  }

  @Deactivate
  void deactivate() {
    context.removeBundleListener(listener);
  }

  private void raiseIfUp(Bundle bundle) {
    if (FILE_INSTALL.equals(bundle.getSymbolicName())
        && bundle.getState() == Bundle.ACTIVE
        && raised.compareAndSet(false, true)) {
      context.registerService(
          Object.class, this, FrameworkUtil.asDictionary(Map.of("dee.deployed", true)));
    }
  }
}
