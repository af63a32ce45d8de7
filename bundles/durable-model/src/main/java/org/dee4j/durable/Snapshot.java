package org.dee4j.durable;

import org.dee4j.columns.internal.MemoryStore;

/** A whole model at one checkpoint. */
record Snapshot(MemoryStore rows, Mark mark) {
  /** Writes the shortest log that gives this state. */
  void writeTo(LogFile log) {
    EditWriter edits = new EditWriter(mark.schema().types(), log::add);
    int columns = mark.schema().size();
    int[] ids = rows.ids(0, rows.size());
    for (int position = 0; position < ids.length; position++) {
      edits.begin(Edit.INSERT, position);
      for (int column = 0; column < columns; column++) {
        edits.cell(column, rows.get(ids[position], column));
      }
    }
    edits.finishEntry();
    log.add(mark.encode());
  }
}
