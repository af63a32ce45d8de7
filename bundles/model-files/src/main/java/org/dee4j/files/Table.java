package org.dee4j.files;

import java.util.List;
import java.util.function.IntFunction;
import org.dee4j.model.Model;
import org.dee4j.model.Schema;
import org.dee4j.runtime.internal.LiveModel;
import org.dee4j.runtime.internal.RowTable;

/**
 * The rows of a file, read whole and checked, so that adding them cannot fail halfway.
 *
 * @param rows gives the cells of a row in their stored form, in a new array
 */
record Table(Schema schema, int size, IntFunction<Object[]> rows) {
  static Table of(Schema schema, List<List<Object>> rows) {
    return new Table(schema, rows.size(), row -> rows.get(row).toArray());
  }

  static Table ofColumns(Schema schema, int size, List<IntFunction<Object>> columns) {
    IntFunction<?>[] sources = columns.toArray(IntFunction<?>[]::new);
    return new Table(
        schema,
        size,
        row -> {
          Object[] cells = new Object[sources.length];
          for (int i = 0; i < cells.length; i++) {
            cells[i] = sources[i].apply(row);
          }
          return cells;
        });
  }

  /** As {@link Model#appendAll}, without checking and copying each value again. */
  void appendTo(Model model) {
    LiveModel live = LiveModel.of(model);
    RowTable table = live.table();
    live.writing(
        () -> {
          table.guards().checkWrite();
          for (int row = 0; row < size && !table.guards().isEmpty(); row++) {
            table.guards().checkRow(rows.apply(row));
          }
          table.changeset(() -> insertInto(table));
        });
  }

  private void insertInto(RowTable table) {
    int before = table.size();
    try {
      for (int row = 0; row < size; row++) {
        table.insert(before + row, rows.apply(row));
      }
    } catch (RuntimeException | OutOfMemoryError e) {
      // The heap's budget knows nothing of the model's indexes, nor of other threads.
      while (table.size() > before) {
        table.remove(table.idAt(table.size() - 1));
      }
      throw e;
    }
  }
}
