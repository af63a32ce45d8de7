package org.dee4j.runtime.table;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.dee4j.spi.RowStore;
import org.jspecify.annotations.Nullable;

/** The rows of a transaction: the target's, under the edits. */
final class OverlayStore implements RowStore {
  private final Table base;
  private final OverlayOrder order;
  private final Map<Integer, Object[]> edited = new HashMap<>();
  private final Map<Integer, BitSet> setColumns = new HashMap<>();
  private final Set<Integer> touched = new LinkedHashSet<>();

  OverlayStore(Table base, OverlayOrder order) {
    this.base = base;
    this.order = order;
  }

  /** The rows that have edits, in the order of their first. */
  Set<Integer> touched() {
    return touched;
  }

  /** The cells of a row that is new or was set. */
  Object @Nullable [] editedCells(int id) {
    return edited.get(id);
  }

  /** The columns that were set in a row of the target. */
  BitSet setColumns(int id) {
    return setColumns.computeIfAbsent(id, unset -> new BitSet());
  }

  void discardEdits(int id) {
    setColumns.remove(id);
    edited.remove(id);
    touched.remove(id);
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
    Object[] cells = edited.get(id);
    return cells != null ? cells[column] : base.cell(OverlayIds.toTarget(id), column);
  }

  @Override
  public void insert(int position, int id, Object[] cells) {
    order.insert(position, id);
    setRow(id, cells);
  }

  @Override
  public void set(int id, int column, Object value) {
    edited.computeIfAbsent(id, unedited -> base.cells(OverlayIds.toTarget(id)))[column] = value;
    setColumns(id).set(column);
    touched.add(id);
  }

  @Override
  public void setRow(int id, Object[] cells) {
    edited.put(id, cells);
    if (!OverlayIds.isNew(id)) {
      setColumns(id).set(0, cells.length);
    }
    touched.add(id);
  }

  @Override
  public void move(int id, int position) {
    order.remove(id);
    order.insert(position, id);
    touched.add(id);
  }

  @Override
  public void remove(int id) {
    order.remove(id);
    if (OverlayIds.isNew(id)) {
      discardEdits(id);
    } else {
      edited.remove(id);
      touched.add(id);
    }
  }
}
