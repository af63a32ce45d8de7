package org.dee4j.itests;

import java.util.List;
import org.dee4j.spi.Backend;
import org.dee4j.spi.DeeName;
import org.dee4j.spi.RowStore;
import org.dee4j.value.ValueType;

/** A back end that has room for two rows. */
@DeeName("failing")
public final class FailingBackend implements Backend {
  @Override
  public RowStore newStore(List<ValueType> columns) {
    return new ListBackend.ListStore() {
      @Override
      public void insert(int position, int id, Object[] cells) {
        if (size() == 2) {
          throw new LinkageError("out of room");
        }
        super.insert(position, id, cells);
      }
    };
  }
}
