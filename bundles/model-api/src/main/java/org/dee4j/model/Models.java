package org.dee4j.model;

import org.osgi.annotation.versioning.ProviderType;

/** Creates models. A service. */
@ProviderType
public interface Models {
  /** The back end that keeps rows in memory, and the default. */
  String MEMORY = "memory";

  /** An empty model that takes rows once it is {@linkplain Model#setSchema given a schema}. */
  Model create();

  /** An empty model in memory. */
  default Model create(Schema schema) {
    return create(schema, MEMORY);
  }

  /**
   * An empty model on the back end of this name. A durable one needs {@code Catalog.create}.
   *
   * @throws PluginException if there is no such back end
   */
  Model create(Schema schema, String backend);
}
