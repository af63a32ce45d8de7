package org.dee4j.runtime.table;

import java.util.function.Predicate;
import org.dee4j.runtime.internal.Announcer;
import org.dee4j.runtime.internal.LiveModel;

/** A model that shows all rows of its table, in the table's order. */
abstract class TableModel extends LiveModel {
  final Table rows;

  TableModel(Table rows) {
    super(rows);
    this.rows = rows;
  }

  @Override
  public final Announcer announcer() {
    return rows.announcer();
  }

  @Override
  public final int rowCount() {
    return rows.size();
  }

  @Override
  public final int idAt(int position) {
    return rows.idAt(position);
  }

  @Override
  public final int positionOfId(int id) {
    return rows.positionOf(id);
  }

  @Override
  public final boolean holds(int id) {
    return rows.birth(id) != RowIds.UNBORN;
  }

  @Override
  public final int[] ids(int from, int count) {
    return rows.store().ids(from, count);
  }

  @Override
  protected final int tablePositionAt(int position) {
    return position;
  }

  /** Lets go of the listeners, tags, views and indexes of a bundle that has left. */
  final void evict(Predicate<Object> hasLeft) {
    rows.tags().evict(hasLeft);
    announcer().evict(hasLeft);
  }
}
