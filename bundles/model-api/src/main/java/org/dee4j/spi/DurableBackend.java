package org.dee4j.spi;

import java.util.List;
import org.dee4j.model.Schema;
import org.dee4j.model.StorageException;
import org.dee4j.value.ValueType;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A back end whose models outlive the process, each under its name in the catalog. It is registered
 * as a {@link Backend}. Safe from any thread.
 *
 * <p>A model is open in one store at a time, in all processes together. Every failure is a {@link
 * StorageException} that names the model and the cause, and destroys nothing.
 */
@ConsumerType
public interface DurableBackend extends Backend {
  /** The names of the stored models, whether or not they are open. */
  List<String> names();

  /** An empty store under a name that has none. The model exists from its first checkpoint on. */
  DurableStore create(String name, Schema schema);

  /**
   * A stored model as of its last written checkpoint. Its rows have the ids 0, 1, 2... in order.
   */
  DurableStore open(String name);

  /** Deletes a stored model, even a damaged one, unless it is open. */
  void drop(String name);

  /** Never called: a durable store needs a name. */
  @Override
  default RowStore newStore(List<ValueType> columns) {
    throw new UnsupportedOperationException("a durable store needs a name");
  }
}
