package org.dee4j.runtime.table;

import java.util.List;
import org.dee4j.model.Schema;
import org.dee4j.runtime.internal.ModelLock;
import org.jspecify.annotations.Nullable;

/**
 * A row of a table. Handles are made on demand, so a row that no one looks at costs no object.
 *
 * <p>A cell is first read without the lock, and again under it if a write got in between. The three
 * readers are spelled out, as sharing their code would box the value.
 */
final class Handle extends TypedRow {
  final Table table;
  final int id;
  final long birth;

  /**
   * A version of the lock at which the row was alive and no one wrote, or {@link ModelLock#BUSY}.
   */
  final long stamp;

  /** Of the iterator that gave this handle, if one did. */
  private final @Nullable ReadAhead readAhead;

  Handle(Table table, int id, long birth, long stamp) {
    this(table, id, birth, stamp, null);
  }

  Handle(Table table, int id, long birth, long stamp, @Nullable ReadAhead readAhead) {
    this.readAhead = readAhead;
    this.stamp = stamp;
    this.table = table;
    this.id = id;
    this.birth = birth;
  }

  @Override
  public Schema schema() {
    return table.schema();
  }

  @Override
  public boolean isRemoved() {
    return table.survivor(id, birth) == null;
  }

  @Override
  public List<Object> values() {
    return table.lock().read(() -> List.of(table.cells(table.idOf(this))));
  }

  @Override
  Getters getters() {
    return table.getters();
  }

  @Override
  Object cell(int column) {
    if (readAhead != null) {
      readAhead.noteRead(column);
    }
    long seen = table.lock().version();
    try {
      if (seen == stamp || table.mayRace(id, birth, seen)) {
        Object value = table.racingStore().get(id, column);
        if (table.lock().validate(seen)) {
          return value;
        }
      }
    } catch (RuntimeException raced) {
      return table.lockedCell(id, birth, column);
    }
    return table.lockedCell(id, birth, column);
  }

  @Override
  long longCell(int column) {
    long seen = table.lock().version();
    try {
      if (seen == stamp || table.mayRace(id, birth, seen)) {
        long value = table.racingStore().getLong(id, column);
        if (table.lock().validate(seen)) {
          return value;
        }
      }
    } catch (RuntimeException raced) {
      return ((Number) table.lockedCell(id, birth, column)).longValue();
    }
    return ((Number) table.lockedCell(id, birth, column)).longValue();
  }

  @Override
  double doubleCell(int column) {
    long seen = table.lock().version();
    try {
      if (seen == stamp || table.mayRace(id, birth, seen)) {
        double value = table.racingStore().getDouble(id, column);
        if (table.lock().validate(seen)) {
          return value;
        }
      }
    } catch (RuntimeException raced) {
      return (Double) table.lockedCell(id, birth, column);
    }
    return (Double) table.lockedCell(id, birth, column);
  }

  boolean isAlive() {
    return table.birth(id) == birth;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Handle that && birth == that.birth && table == that.table;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(birth);
  }

  @Override
  public String toString() {
    return table.lock().read(() -> isAlive() ? values().toString() : "[removed row]");
  }
}
