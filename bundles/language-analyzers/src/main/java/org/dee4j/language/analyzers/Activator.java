package org.dee4j.language.analyzers;

import java.util.Hashtable;
import java.util.Map;
import org.dee4j.Catalog;
import org.dee4j.analysis.Analyzer;
import org.osgi.annotation.bundle.Capability;
import org.osgi.annotation.bundle.Header;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;

/** Registers each analyzer. A component for each would be parsed and built at every start. */
@Header(name = Constants.BUNDLE_ACTIVATOR, value = "${@class}")
@Capability(
    namespace = "osgi.service",
    attribute = "objectClass:List<String>=\"org.dee4j.analysis.Analyzer\"",
    uses = Analyzer.class)
public final class Activator implements BundleActivator {
  @Override
  @SuppressWarnings("JdkObsolete") // OSGi asks for a Dictionary.
  public void start(BundleContext context) {
    for (Map.Entry<String, Analyzer> named : new LanguageAnalyzers().analyzers().entrySet()) {
      context.registerService(
          Analyzer.class,
          named.getValue(),
          new Hashtable<>(Map.of(Catalog.NAME_PROPERTY, named.getKey())));
    }
  }

  @Override
  public void stop(BundleContext context) {
    // The framework unregisters the services.
  }
}
