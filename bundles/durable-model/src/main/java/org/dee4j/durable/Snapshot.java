package org.dee4j.durable;

import java.util.function.Consumer;
import org.dee4j.columns.internal.MemoryStore;

/** A whole model at one checkpoint. */
record Snapshot(MemoryStore rows, Mark mark) {
  /** Writes the shortest log that gives this state. */
  void writeTo(Consumer<byte[]> log) {
    EditWriter edits = new EditWriter(mark.schema().types(), log);
    int columns = mark.schema().size();
    int[] ids = rows.ids(0, rows.size());
    for (int position = 0; position < ids.length; position++) {
      edits.begin(Edit.INSERT, position);
      for (int column = 0; column < columns; column++) {
        edits.cell(column, rows.get(ids[position], column));
      }
    }
    edits.finishEntry();
    log.accept(mark.encode());
  }
}
