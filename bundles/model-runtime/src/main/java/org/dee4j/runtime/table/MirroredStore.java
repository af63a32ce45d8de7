package org.dee4j.runtime.table;

import org.dee4j.runtime.internal.Callbacks;
import org.dee4j.spi.RowStore;
import org.jspecify.annotations.Nullable;

/**
 * A store while it is copied to another, front to back. The original serves; a write to the part
 * that has been copied is repeated on the copy.
 */
final class MirroredStore implements RowStore {
  private final RowStore original;
  private final RowStore copy;
  private final int columns;
  private int copied;

  /** Kept for whoever drives the copy: a writer must not suffer from it. */
  private @Nullable Throwable failure;

  MirroredStore(RowStore original, RowStore copy, int columns) {
    this.original = original;
    this.copy = copy;
    this.columns = columns;
  }

  RowStore original() {
    return original;
  }

  /** Copies up to this many more rows. The read lock will do, as no reader sees the copy. */
  void copy(int rows) {
    if (failure != null) {
      throw new IllegalStateException(Callbacks.describe(failure), failure);
    }
    for (int id : original.ids(copied, Math.min(rows, size() - copied))) {
      copy.insert(copied++, id, Table.cellsOf(original, id, columns));
    }
  }

  @Override
  public int size() {
    return original.size();
  }

  @Override
  public int idAt(int position) {
    return original.idAt(position);
  }

  @Override
  public int positionOf(int id) {
    return original.positionOf(id);
  }

  @Override
  public int[] ids(int from, int count) {
    return original.ids(from, count);
  }

  @Override
  public Object get(int id, int column) {
    return original.get(id, column);
  }

  @Override
  public void insert(int position, int id, Object[] cells) {
    original.insert(position, id, cells);
    arrived(id, position);
  }

  @Override
  public void set(int id, int column, Object value) {
    original.set(id, column, value);
    repeatAt(positionOf(id), () -> copy.set(id, column, value));
  }

  @Override
  public void setRow(int id, Object[] cells) {
    original.setRow(id, cells);
    repeatAt(positionOf(id), () -> copy.setRow(id, cells.clone()));
  }

  @Override
  public void move(int id, int position) {
    int from = positionOf(id);
    original.move(id, position);
    left(id, from);
    arrived(id, position);
  }

  @Override
  public void remove(int id) {
    int from = positionOf(id);
    original.remove(id);
    left(id, from);
  }

  @Override
  public void close() {
    original.close();
  }

  private void arrived(int id, int position) {
    repeatAt(
        position,
        () -> {
          copy.insert(position, id, Table.cellsOf(original, id, columns));
          copied++;
        });
  }

  private void left(int id, int position) {
    repeatAt(
        position,
        () -> {
          copy.remove(id);
          copied--;
        });
  }

  private void repeatAt(int position, Runnable write) {
    if (position < copied && failure == null) {
      try {
        write.run();
      } catch (Throwable e) {
        failure = e;
      }
    }
  }
}
