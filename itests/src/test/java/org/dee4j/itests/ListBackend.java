package org.dee4j.itests;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dee4j.spi.Backend;
import org.dee4j.spi.DeeName;
import org.dee4j.spi.RowStore;
import org.dee4j.value.ValueType;

/** A back end as an outsider might write it, with the SPI's defaults and no racing reads. */
@DeeName("list")
public final class ListBackend implements Backend {
  @Override
  public RowStore newStore(List<ValueType> columns) {
    return new ListStore();
  }

  /** Rows in a plain list. */
  public static class ListStore implements RowStore {
    private final List<Integer> order = new ArrayList<>();
    private final Map<Integer, Object[]> rows = new HashMap<>();

    @Override
    public int size() {
      return order.size();
    }

    @Override
    public int idAt(int position) {
      return order.get(position);
    }

    @Override
    public int positionOf(int id) {
      return order.indexOf(id);
    }

    @Override
    public Object get(int id, int column) {
      return rows.get(id)[column];
    }

    @Override
    public void insert(int position, int id, Object[] cells) {
      order.add(position, id);
      rows.put(id, cells);
    }

    @Override
    public void set(int id, int column, Object value) {
      rows.get(id)[column] = value;
    }

    @Override
    public void setRow(int id, Object[] cells) {
      rows.put(id, cells);
    }

    @Override
    public void move(int id, int position) {
      order.add(position, order.remove(positionOf(id)));
    }

    @Override
    public void remove(int id) {
      order.remove(positionOf(id));
      rows.remove(id);
    }
  }
}
