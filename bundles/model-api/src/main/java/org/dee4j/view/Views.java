package org.dee4j.view;

import org.dee4j.model.Model;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Opens views. A service.
 *
 * <pre>{@code
 * View best = views.of(apps).where(app -> app.getDouble("rating") > 4).sortedBy(byName).open();
 * }</pre>
 */
@ProviderType
public interface Views {
  /** Starts to describe a view of a model, or of another view. */
  ViewBuilder of(Model source);

  /**
   * Opens a view whose rows are picked and placed by hand. It is read and written like a {@link
   * View}.
   */
  Model mapped(Model source, Mapping mapping);
}
