package org.dee4j.runtime.internal;

import java.util.Iterator;
import java.util.stream.IntStream;
import org.dee4j.collections.internal.Bisection;
import org.dee4j.model.Row;
import org.jspecify.annotations.Nullable;

/** Some rows as of one moment, less those removed since. Only creating it needs the lock. */
public final class RowSnapshot implements Iterable<Row> {
  private final RowTable table;
  private final int[] ids;
  private final long moment;

  /** Readers race to replace it, harmlessly: it is immutable, and each computes the same. */
  private Survivors survivors;

  /** Takes the array over. */
  public RowSnapshot(RowTable table, int[] ids) {
    this.table = table;
    this.ids = ids;
    this.moment = table.now();
    this.survivors = new Survivors(table.removals(), null);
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
    int[] entries = survivors().entries;
    return entries == null ? end : Bisection.first(entries.length, i -> entries[i] >= end);
  }

  /** The entry that has this many survivors before it, or else the length. */
  public int entryAfter(int count) {
    int[] entries = survivors().entries;
    if (entries == null) {
      return Math.min(count, length());
    }
    return count < entries.length ? entries[count] : length();
  }

  private Survivors survivors() {
    return table
        .lock()
        .read(
            () -> {
              if (survivors.removals != table.removals()) {
                int[] entries =
                    IntStream.range(0, length()).filter(i -> entry(i) != null).toArray();
                survivors = new Survivors(table.removals(), entries);
              }
              return survivors;
            });
  }

  /** The entries that were left after so many removals from the table; null for all. */
  private static final class Survivors {
    final long removals;
    final int @Nullable [] entries;

    Survivors(long removals, int @Nullable [] entries) {
      this.removals = removals;
      this.entries = entries;
    }
  }

  @Override
  public Iterator<Row> iterator() {
    return table.survivors(ids, moment);
  }
}
