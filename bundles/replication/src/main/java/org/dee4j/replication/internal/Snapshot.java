package org.dee4j.replication.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import org.dee4j.model.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A swarm's state, whole and immutable.
 *
 * @param schema absent while the swarm has none
 * @param lastNumbers for each writer, its last submission that the rows hold; the least recent
 *     first
 */
public record Snapshot(
    Revision revision, @Nullable Schema schema, Map<Long, Long> lastNumbers, List<KeyedRow> rows) {
  /** A row. Those from a libdee leader have {@link Edit#NO_KEY}. */
  public record KeyedRow(long key, List<Object> cells) {}

  /** This state or, if it is libdee's, one with keys and a digest of its own. */
  Snapshot keyed(LongSupplier random) {
    if (revision.history() != Revision.NO_HISTORY) {
      return this;
    }
    long base = random.getAsLong();
    List<KeyedRow> keyed = new ArrayList<>();
    rows.forEach(row -> keyed.add(new KeyedRow(base + keyed.size(), row.cells())));
    return new Snapshot(
        new Revision(Revision.NO_HISTORY, 0, revision.seqnum(), random.getAsLong()),
        schema,
        Map.of(),
        keyed);
  }
}
