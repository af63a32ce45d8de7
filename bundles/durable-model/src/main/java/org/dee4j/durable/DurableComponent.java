package org.dee4j.durable;

import org.dee4j.spi.Backend;
import org.dee4j.spi.DeeName;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** The back end in OSGi, where its folder is a framework property. */
@Component(service = Backend.class)
@DeeName("durable")
public final class DurableComponent extends FolderBackend {
  @Activate
  public DurableComponent(BundleContext context) {
    super(context::getProperty);
  }
}
