package org.dee4j;

import java.util.ServiceLoader;
import org.dee4j.analysis.Analyzer;
import org.dee4j.index.Indexes;
import org.dee4j.model.Models;
import org.dee4j.model.PluginException;
import org.dee4j.sharing.Sharing;
import org.dee4j.spi.Backend;
import org.dee4j.spi.IndexKind;
import org.dee4j.view.Views;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The services of dee4j for a program without OSGi, with the plug-ins that are on its class path.
 * In OSGi, take each as a service instead.
 *
 * <pre>{@code
 * try (Dee4j dee = Dee4j.open()) {
 *   Model apps = dee.models().create(Schema.of("name:s", "rating:d"));
 * }
 * }</pre>
 */
@ProviderType
public interface Dee4j extends AutoCloseable {
  /**
   * Starts a new, empty instance.
   *
   * @throws PluginException if {@code model-runtime} is not on the class path
   */
  static Dee4j open() {
    return ServiceLoader.load(Dee4j.class)
        .findFirst()
        .orElseThrow(() -> new PluginException("org.dee4j:model-runtime is not on the class path"));
  }

  Models models();

  /**
   * Opens views.
   *
   * @throws PluginException if {@code filter-model} is not on the class path
   */
  Views views();

  Indexes indexes();

  Sharing sharing();

  Catalog catalog();

  /**
   * Installs an analyzer, above any that has the name already. Indexes that use the name change
   * over to it, as they do for a better-ranked service in OSGi.
   */
  void installAnalyzer(String name, Analyzer analyzer);

  /** Installs an index kind, as {@link #installAnalyzer} does an analyzer. */
  void installIndexKind(String name, IndexKind kind);

  /** Installs a back end, as {@link #installAnalyzer} does an analyzer. */
  void installBackend(String name, Backend backend);

  /** Closes every share and model that was created here. */
  @Override
  void close();
}
