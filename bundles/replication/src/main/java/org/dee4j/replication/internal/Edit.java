package org.dee4j.replication.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.dee4j.sharing.RejectedEdit.Kind;

/**
 * What a writer did, in terms that still make sense after other writers' edits. Rows go by keys
 * that are the same on every replica.
 *
 * @param kind what was done
 * @param key the row
 * @param place where it was added or moved to
 * @param columns the cells that a change set
 * @param cells the row as the edit left it; only the writer has them for a move or a removal
 */
public record Edit(Kind kind, long key, Place place, BitSet columns, List<Object> cells) {
  /** The key of no row. */
  public static final long NO_KEY = 0;

  private static final BitSet NO_COLUMNS = new BitSet(0);

  /**
   * A place between two rows. Without a next row it is the end, and without a previous one the
   * front.
   *
   * @param position what counts if both rows have gone
   */
  public record Place(long previous, long next, int position) {
    public static final Place END = new Place(NO_KEY, NO_KEY, 0);
  }

  /** Any edit but a change. */
  public Edit(Kind kind, long key, Place place, List<Object> cells) {
    this(kind, key, place, NO_COLUMNS, cells);
  }

  /** A row with the cells that this change set. */
  List<Object> appliedTo(List<Object> row) {
    Object[] merged = row.toArray();
    columns.stream().forEach(column -> merged[column] = cells.get(column));
    return Arrays.asList(merged);
  }

  Edit rekeyed(Map<Long, Long> newKeys) {
    Place moved =
        new Place(
            newKeys.getOrDefault(place.previous, place.previous),
            newKeys.getOrDefault(place.next, place.next),
            place.position);
    return new Edit(kind, newKeys.getOrDefault(key, key), moved, columns, cells);
  }
}
