package org.dee4j.runtime.table;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.dee4j.collections.internal.IdSequence;
import org.dee4j.spi.RowStore;

/** Keeps rows, plainly and boxed, while no back end can. */
final class HoldingStore implements RowStore {
  private final IdSequence order = new IdSequence();
  private final Map<Integer, Object[]> rows = new HashMap<>();

  static HoldingStore copyOf(RowStore original, int columns) {
    HoldingStore copy = new HoldingStore();
    for (int id : original.ids(0, original.size())) {
      copy.insert(copy.size(), id, cellsOf(original, id, columns));
    }
    return copy;
  }

  static Object[] cellsOf(RowStore store, int id, int columns) {
    Object[] cells = new Object[columns];
    for (int column = 0; column < cells.length; column++) {
      cells[column] = store.get(id, column);
    }
    return cells;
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
  public Object get(int id, int column) {
    return requireNonNull(rows.get(id))[column];
  }

  @Override
  public void insert(int position, int id, Object[] cells) {
    rows.put(id, cells);
    order.insert(position, id);
  }

  @Override
  public void set(int id, int column, Object value) {
    requireNonNull(rows.get(id))[column] = value;
  }

  @Override
  public void setRow(int id, Object[] cells) {
    rows.put(id, cells);
  }

  @Override
  public void move(int id, int position) {
    order.move(id, position);
  }

  @Override
  public void remove(int id) {
    order.remove(id);
    rows.remove(id);
  }
}
