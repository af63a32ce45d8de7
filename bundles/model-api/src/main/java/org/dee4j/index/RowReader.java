package org.dee4j.index;

import java.util.List;
import java.util.function.Consumer;
import org.dee4j.model.Column;
import org.dee4j.model.Row;
import org.osgi.annotation.versioning.ConsumerType;

/** Gives the texts to index for a row. It must depend on the row alone. */
@ConsumerType
@FunctionalInterface
public interface RowReader {
  /** Passes on any number of texts. Each is analyzed by itself. */
  void read(Row row, Consumer<String> texts);

  /**
   * Reads columns of any type: text as it is, numbers in decimal, and containers member by member.
   * Of a dictionary it reads the values.
   */
  static RowReader of(List<Column> columns) {
    return new ColumnReader(columns);
  }
}
