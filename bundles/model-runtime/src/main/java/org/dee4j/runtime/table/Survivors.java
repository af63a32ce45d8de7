package org.dee4j.runtime.table;

import java.util.Iterator;
import java.util.NoSuchElementException;
import org.dee4j.model.Row;
import org.dee4j.runtime.internal.ModelLock;

/** Passes over ids that were in use at a moment, and gives the rows that are still there. */
final class Survivors implements Iterator<Row> {
  private final Table table;
  private final int[] ids;
  private final long moment;
  private final ReadAhead readAhead = new ReadAhead();
  private int index;

  // The next row is kept in parts, so that a handle which a loop only reads is never allocated.
  private long birth = RowIds.UNBORN;
  private long stamp = ModelLock.BUSY;

  Survivors(Table table, int[] ids, long moment) {
    this.table = table;
    this.ids = ids;
    this.moment = moment;
  }

  @Override
  public boolean hasNext() {
    if (birth != RowIds.UNBORN) {
      return true;
    }
    if (index == ids.length) {
      return false;
    }
    if (index % ReadAhead.ROWS == 0 && stamp != ModelLock.BUSY) {
      readAhead.fetch(table.racingStore(), ids, index);
    }
    long found = stamp == ModelLock.BUSY ? RowIds.UNBORN : table.birth(ids[index]);
    if (found != RowIds.UNBORN && found <= moment && table.lock().validate(stamp)) {
      birth = found;
      return true;
    }
    return seek();
  }

  @Override
  public Row next() {
    if (birth == RowIds.UNBORN && !hasNext()) {
      throw new NoSuchElementException("there are no more rows");
    }

    Row row = new Handle(table, ids[index++], birth, stamp, readAhead);
    birth = RowIds.UNBORN;
    return row;
  }

  private boolean seek() {
    for (; index < ids.length; index++) {
      Handle survivor = table.survivor(ids[index], moment);
      if (survivor != null) {
        birth = survivor.birth;
        stamp = survivor.stamp;
        return true;
      }
    }
    return false;
  }
}
