package org.dee4j.replication.internal;

import java.util.BitSet;
import java.util.List;
import org.dee4j.collections.internal.LongIntMap;
import org.dee4j.collections.internal.Rearrangement;
import org.dee4j.model.Column;
import org.dee4j.model.Schema;
import org.dee4j.replication.internal.Snapshot.KeyedRow;
import org.dee4j.runtime.internal.LiveModel;
import org.dee4j.runtime.internal.RowTable;

/**
 * Makes the swarm's changes in the model, by key, as one changeset. The changeset starts with the
 * first real change, so one that comes to nothing is not announced.
 */
final class Projection {
  private final LiveModel model;
  private final RowTable table;
  private final RowKeys keys;
  private final Runnable onStart;
  private boolean started;

  Projection(LiveModel model, RowKeys keys, Runnable onStart) {
    this.model = model;
    this.table = model.table();
    this.keys = keys;
    this.onStart = onStart;
  }

  void finish(Runnable onFinish) {
    if (started) {
      onFinish.run();
      model.announcer().finishChangeset();
    }
  }

  /**
   * Takes the swarm's schema, whose types are the model's. One without names leaves those alone.
   */
  void describe(Schema schema) {
    Schema present = table.schemaIfSet();
    if (present == null || (schema.hasNames() && !schema.equals(present))) {
      table.replaceSchema(schema);
    }
  }

  void insertAfter(long previous, long key, List<Object> cells) {
    insert(previous == Edit.NO_KEY ? 0 : positionOf(previous) + 1, key, cells);
  }

  void insert(int position, long key, List<Object> cells) {
    start();
    keys.put(table.insert(position, cells.toArray()), key);
  }

  /** Moves a row, if need be, so that it is between two others. Either may be no key. */
  void keepBetween(long previous, long key, long next) {
    int id = keys.idOf(key);
    int now = table.positionOf(id);
    int lowest = previous == Edit.NO_KEY ? -1 : positionOf(previous);
    int highest = next == Edit.NO_KEY ? table.size() : positionOf(next);
    if (now < lowest || now > highest) {
      move(id, now < lowest ? lowest : highest);
    }
  }

  /**
   * Sets a row, unless this replica has removed it. A change to the same values is announced too.
   */
  void change(long key, List<Object> cells) {
    int id = keys.idOf(key);
    if (id != LongIntMap.ABSENT) {
      set(id, cells, differences(id, cells));
    }
  }

  void remove(long key) {
    int id = keys.idOf(key);
    if (id != LongIntMap.ABSENT) {
      removeId(id);
    }
  }

  /** Makes the model show these rows, by the fewest changes. */
  void show(Rows target) {
    List<KeyedRow> rows = target.toList();
    int[] present = model.allIds();
    new Rearrangement(present, id -> target.positionOf(keys.keyOf(id)), rows.size())
        .apply(this::removeId, subjectFor(rows));
    if (present.length == 0) {
      return;
    }
    for (KeyedRow row : rows) {
      int id = keys.idOf(row.key());
      BitSet columns = differences(id, row.cells());
      if (!columns.isEmpty()) {
        set(id, row.cells(), columns);
      }
    }
  }

  private Rearrangement.Subject subjectFor(List<KeyedRow> rows) {
    return new Rearrangement.Subject() {
      @Override
      public int positionOf(int place) {
        return Projection.this.positionOf(rows.get(place).key());
      }

      @Override
      public void add(int place, int position) {
        insert(position, rows.get(place).key(), rows.get(place).cells());
      }

      @Override
      public void move(int place, int position) {
        Projection.this.move(keys.idOf(rows.get(place).key()), position);
      }
    };
  }

  private int positionOf(long key) {
    int id = keys.idOf(key);
    return id == LongIntMap.ABSENT ? -1 : table.positionOf(id);
  }

  private BitSet differences(int id, List<Object> cells) {
    BitSet columns = new BitSet();
    for (Column column : table.schema().columns()) {
      int index = column.index();
      columns.set(index, column.type().compare(table.cell(id, index), cells.get(index)) != 0);
    }
    return columns;
  }

  private void set(int id, List<Object> cells, BitSet columns) {
    start();
    table.setRow(id, cells.toArray(), columns);
  }

  private void move(int id, int position) {
    start();
    table.move(id, position);
  }

  private void removeId(int id) {
    start();
    table.remove(id);
  }

  private void start() {
    if (!started) {
      started = true;
      model.announcer().startChangeset();
      onStart.run();
    }
  }
}
