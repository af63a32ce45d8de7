package org.dee4j.swing;

import java.util.List;
import org.dee4j.model.Row;

/** A row's cells as of one moment, which stay readable when it has changed or gone. */
record RowCopy(Row handle, List<Object> cells) {
  static RowCopy of(Row row) {
    return new RowCopy(row, row.values());
  }
}
