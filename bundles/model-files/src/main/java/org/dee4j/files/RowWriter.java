package org.dee4j.files;

import java.io.IOException;
import java.util.List;
import org.dee4j.model.Row;
import org.osgi.annotation.versioning.ProviderType;

/** Writes rows one at a time, for one thread. {@link Format#writer} gives one. */
@ProviderType
public interface RowWriter {
  /** Writes a row whose values are as {@link Row#values} gives them. */
  void write(List<?> row) throws IOException;

  /** Writes what follows the last row. It neither flushes nor closes the destination. */
  default void finish() throws IOException {}
}
