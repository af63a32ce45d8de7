package org.dee4j.model;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A private value on each row of a model, which is neither stored nor shared. Setting one is no
 * change to the model, and is allowed in listeners and read blocks. Each call is O(1).
 *
 * @param <T> the class of the values
 */
@ProviderType
public interface Tag<T> extends AutoCloseable {
  /** The row's value; empty if it has none. */
  Optional<T> get(Row row);

  /** Gives a row a value, and destroys the one that it had. */
  void set(Row row, T value);

  /** Takes a row's value away, and destroys it. */
  void clear(Row row);

  /** Clears the tag on every row. Further use throws {@link IllegalStateException}. */
  @Override
  void close();
}
