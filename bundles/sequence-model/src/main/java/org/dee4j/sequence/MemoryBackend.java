package org.dee4j.sequence;

import java.util.List;
import org.dee4j.columns.internal.MemoryStore;
import org.dee4j.model.Models;
import org.dee4j.spi.Backend;
import org.dee4j.spi.DeeName;
import org.dee4j.spi.RowStore;
import org.dee4j.value.ValueType;
import org.osgi.service.component.annotations.Component;

/** Keeps rows in memory, with one array for each column. */
@Component
@DeeName(Models.MEMORY)
public final class MemoryBackend implements Backend {
  @Override
  public RowStore newStore(List<ValueType> columns) {
    return new MemoryStore(columns);
  }
}
