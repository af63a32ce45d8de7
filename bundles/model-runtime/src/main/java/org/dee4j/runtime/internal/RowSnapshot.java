package org.dee4j.runtime.internal;

import static java.util.Objects.requireNonNull;

import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import org.dee4j.model.Row;
import org.jspecify.annotations.Nullable;

/** Some rows as of one moment, less those removed since. Only creating it needs the lock. */
public final class RowSnapshot implements Iterable<Row> {
  private final RowTable table;
  private final int[] ids;
  private final long moment;
  private final long removals;

  /** Takes the array over. */
  public RowSnapshot(RowTable table, int[] ids) {
    this.table = table;
    this.ids = ids;
    this.moment = table.now();
    this.removals = table.removals();
  }

  /** The number of entries, removed rows included. */
  public int length() {
    return ids.length;
  }

  /** The row of an entry, unless it has been removed. */
  public @Nullable Row entry(int index) {
    return table.survivor(ids[index], moment);
  }

  /** How many of the entries before this one have not been removed. */
  public int survivorsBefore(int end) {
    return table
        .lock()
        .read(() -> isIntact() ? end : (int) survivors().takeWhile(index -> index < end).count());
  }

  /** The entry that has this many survivors before it, or else the length. */
  public int entryAfter(int survivors) {
    return table
        .lock()
        .read(
            () ->
                isIntact()
                    ? Math.min(survivors, length())
                    : survivors().skip(survivors).findFirst().orElse(length()));
  }

  private boolean isIntact() {
    return table.removals() == removals;
  }

  private IntStream survivors() {
    return IntStream.range(0, length()).filter(index -> entry(index) != null);
  }

  @Override
  public Iterator<Row> iterator() {
    return new Iterator<>() {
      private int index;
      private @Nullable Row ahead;

      @Override
      public boolean hasNext() {
        while (ahead == null && index < ids.length) {
          ahead = entry(index++);
        }
        return ahead != null;
      }

      @Override
      public Row next() {
        if (!hasNext()) {
          throw new NoSuchElementException("there are no more rows");
        }
        Row row = requireNonNull(ahead);
        ahead = null;
        return row;
      }
    };
  }
}
