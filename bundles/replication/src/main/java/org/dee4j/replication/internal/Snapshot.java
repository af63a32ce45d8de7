package org.dee4j.replication.internal;

import java.util.List;
import java.util.Map;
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
}
