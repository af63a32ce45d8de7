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

  Handle(Table table, int id, long birth) {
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
    long stamp = table.stampForRacingRead();
    try {
      if (stamp != ModelLock.BUSY && isAlive()) {
        Object value = table.store().get(id, column);
        if (table.lock().validate(stamp)) {
          return value;
        }
      }
    } catch (RuntimeException raced) {
      return lockedCell(column);
    }
    return lockedCell(column);
  }

  @Override
  long longCell(int column) {
    long stamp = table.stampForRacingRead();
    try {
      if (stamp != ModelLock.BUSY && isAlive()) {
        long value = table.store().getLong(id, column);
        if (table.lock().validate(stamp)) {
          return value;
        }
      }
    } catch (RuntimeException raced) {
      return ((Number) lockedCell(column)).longValue();
    }
    return ((Number) lockedCell(column)).longValue();
  }

  @Override
  double doubleCell(int column) {
    long stamp = table.stampForRacingRead();
    try {
      if (stamp != ModelLock.BUSY && isAlive()) {
        double value = table.store().getDouble(id, column);
        if (table.lock().validate(stamp)) {
          return value;
        }
      }
    } catch (RuntimeException raced) {
      return (Double) lockedCell(column);
    }
    return (Double) lockedCell(column);
  }

  boolean isAlive() {
    return table.birth(id) == birth;
  }

  private Object lockedCell(int column) {
    return table.lock().read(() -> table.cell(table.idOf(this), column));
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
