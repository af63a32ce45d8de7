package org.dee4j.replication.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.dee4j.model.Schema;
import org.dee4j.replication.internal.Edit.Place;
import org.dee4j.replication.internal.Snapshot.KeyedRow;
import org.dee4j.runtime.internal.Follower;
import org.dee4j.runtime.internal.LiveModel;
import org.dee4j.sharing.RejectedEdit.Kind;

/** Follows a model, and turns what its users do into edits. */
final class Recorder implements Follower {
  /** Takes what was recorded. */
  interface Sink {
    void edited(Edit edit);

    void described(Schema schema);

    void modelClosed();

    void evict(Predicate<Object> hasLeft);
  }

  private final LiveModel model;
  private final RowKeys keys;
  private final Sink sink;

  /** Keys count up from a random number, so those of two writers all but never meet. */
  private long lastKey;

  private boolean paused;

  Recorder(LiveModel model, RowKeys keys, long firstKey, Sink sink) {
    this.model = model;
    this.keys = keys;
    this.lastKey = firstKey;
    this.sink = sink;
  }

  /** Gives keys to the rows that the model has already. */
  List<KeyedRow> keyPresentRows() {
    List<KeyedRow> rows = new ArrayList<>();
    for (int id : model.allIds()) {
      keys.put(id, ++lastKey);
      rows.add(new KeyedRow(lastKey, cells(id)));
    }
    return rows;
  }

  /** Runs a block whose changes come from the swarm. No user can write meanwhile. */
  void ignoring(Runnable block) {
    paused = true;
    try {
      block.run();
    } finally {
      paused = false;
    }
  }

  @Override
  public void added(int id) {
    if (!paused) {
      keys.put(id, ++lastKey);
      sink.edited(new Edit(Kind.ADD, lastKey, placeOf(id), cells(id)));
    }
  }

  @Override
  public void changed(int id) {
    if (!paused) {
      BitSet columns = (BitSet) model.table().writtenColumns().clone();
      sink.edited(new Edit(Kind.CHANGE, keys.keyOf(id), Place.END, columns, cells(id)));
    }
  }

  @Override
  public void moved(int id, int from) {
    if (!paused) {
      sink.edited(new Edit(Kind.MOVE, keys.keyOf(id), placeOf(id), cells(id)));
    }
  }

  @Override
  public void removing(int id) {
    if (!paused) {
      sink.edited(new Edit(Kind.REMOVE, keys.keyOf(id), Place.END, cells(id)));
    }
  }

  @Override
  public void removed(int id) {
    keys.remove(id);
  }

  @Override
  public void schemaChanged(Schema schema) {
    if (!paused) {
      sink.described(schema);
    }
  }

  @Override
  public void sourceClosed() {
    sink.modelClosed();
  }

  @Override
  public void evict(Predicate<Object> hasLeft) {
    sink.evict(hasLeft);
  }

  private List<Object> cells(int id) {
    return Arrays.asList(model.table().cells(id));
  }

  private Place placeOf(int id) {
    if (model.idAt(model.rowCount() - 1) == id) {
      return Place.END;
    }
    int position = model.positionOfId(id);
    long previous = position == 0 ? Edit.NO_KEY : keys.keyOf(model.idAt(position - 1));
    return new Place(previous, keys.keyOf(model.idAt(position + 1)), position);
  }
}
