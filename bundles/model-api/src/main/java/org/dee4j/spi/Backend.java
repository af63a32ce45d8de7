package org.dee4j.spi;

import java.util.List;
import org.dee4j.value.ValueType;
import org.osgi.annotation.versioning.ConsumerType;

/** Stores the rows of models. It is called from several threads at once. */
@ConsumerType
@FunctionalInterface
public interface Backend {
  /** An empty store for rows with columns of these types. */
  RowStore newStore(List<ValueType> columns);
}
