package org.dee4j.columns.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.dee4j.collections.internal.Capacity;
import org.dee4j.collections.internal.IdSequence;
import org.dee4j.spi.RowStore;
import org.dee4j.value.ValueType;

/** Rows as an order of ids, and their cells in arrays that the ids index. */
public final class MemoryStore implements RowStore {
  private final IdSequence order;
  private final CellArray[] columns;
  private int capacity;

  public MemoryStore(List<ValueType> types) {
    order = new IdSequence();
    columns = types.stream().map(CellArray::of).toArray(CellArray[]::new);
  }

  private MemoryStore(MemoryStore original) {
    order = IdSequence.of(original.ids(0, original.size()));
    columns = Arrays.stream(original.columns).map(CellArray::copy).toArray(CellArray[]::new);
    capacity = original.capacity;
  }

  /** The rows as they are now. It copies arrays, and shares the values, which are immutable. */
  public MemoryStore copy() {
    return new MemoryStore(this);
  }

  @Override
  public int size() {
    return order.size();
  }

  @Override
  public int idAt(int position) {
    return order.idAt(position);
  }

  @Override
  public int positionOf(int id) {
    return order.positionOf(id);
  }

  @Override
  public int[] ids(int from, int count) {
    return order.ids(from, count);
  }

  @Override
  public int firstPassing(IntPredicate test) {
    return order.firstPassing(test);
  }

  @Override
  public Object get(int id, int column) {
    CellArray cells = columns[column];
    // Most such reads are of text, and so are spared a virtual call.
    return cells instanceof CellArray.References references ? references.get(id) : cells.get(id);
  }

  @Override
  public long getLong(int id, int column) {
    return columns[column].getLong(id);
  }

  @Override
  public double getDouble(int id, int column) {
    return ((CellArray.Doubles) columns[column]).getDouble(id);
  }

  @Override
  public boolean toleratesRacingReads() {
    return true;
  }

  @Override
  public void insert(int position, int id, Object[] cells) {
    if (id >= capacity) {
      int grown = Capacity.grown(capacity, id + 1);
      for (CellArray column : columns) {
        column.resize(grown);
      }
      capacity = grown;
    }
    order.insert(position, id);
    setRow(id, cells);
  }

  @Override
  public void set(int id, int column, Object value) {
    columns[column].set(id, value);
  }

  @Override
  public void setRow(int id, Object[] cells) {
    for (int i = 0; i < columns.length; i++) {
      columns[i].set(id, cells[i]);
    }
  }

  @Override
  public void move(int id, int position) {
    order.move(id, position);
  }

  @Override
  public void remove(int id) {
    order.remove(id);
    for (CellArray column : columns) {
      if (column instanceof CellArray.References references) {
        references.release(id);
      }
    }
  }
}
