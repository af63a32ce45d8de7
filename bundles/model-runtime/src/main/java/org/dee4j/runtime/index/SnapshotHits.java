package org.dee4j.runtime.index;

import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.dee4j.index.Hits;
import org.dee4j.model.Model;
import org.dee4j.model.Row;
import org.dee4j.runtime.internal.RowSnapshot;

/** The rows that a query found. */
final class SnapshotHits implements Hits {
  private final Model model;
  private final RowSnapshot rows;

  SnapshotHits(Model model, RowSnapshot rows) {
    this.model = model;
    this.rows = rows;
  }

  @Override
  public Model model() {
    return model;
  }

  @Override
  public int size() {
    return rows.survivorsBefore(rows.length());
  }

  @Override
  public Iterator<Row> iterator() {
    return rows.iterator();
  }

  @Override
  public Cursor cursor() {
    return new HitCursor();
  }

  /** It has no monitor, since reading the rows may wait for the model's lock. */
  private final class HitCursor implements Cursor {
    private final AtomicInteger entry = new AtomicInteger();

    @Override
    public boolean hasNext() {
      return peek().isPresent();
    }

    @Override
    public Optional<Row> peek() {
      for (int index = entry.get(); index < rows.length(); index = entry.get()) {
        Row row = rows.entry(index);
        if (row != null) {
          return Optional.of(row);
        }
        entry.compareAndSet(index, index + 1);
      }
      return Optional.empty();
    }

    @Override
    public Row next() {
      for (int index = entry.get(); index < rows.length(); index = entry.get()) {
        Row row = rows.entry(index);
        if (entry.compareAndSet(index, index + 1) && row != null) {
          return row;
        }
      }
      throw new NoSuchElementException("there are no more rows");
    }

    @Override
    public int tell() {
      return rows.survivorsBefore(entry.get());
    }

    @Override
    public void seek(int place) {
      if (place < 0) {
        throw new IndexOutOfBoundsException("place " + place + " is negative");
      }
      entry.set(rows.entryAfter(place));
    }
  }
}
