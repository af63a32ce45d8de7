package org.dee4j.replication.internal;

import java.util.List;
import org.dee4j.model.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Changes in their final order.
 *
 * @param origin where they come from; absent if a libdee peer sent them
 * @param before the swarm's seqnum before them
 * @param after the swarm's seqnum after them
 * @param schema the schema, if the commit sets or renames it
 */
public record Commit(
    @Nullable Origin origin, long before, long after, @Nullable Schema schema, List<Step> steps) {
  /** The writer of a commit that the leader passes on for a libdee peer. */
  public static final long NO_WRITER = 0;

  /**
   * What a dee4j leader tells of a commit.
   *
   * @param writer that of the submission
   * @param number that of the submission
   * @param epoch the leader's
   * @param digest that of the state which the commit applies to
   */
  public record Origin(long writer, long number, long epoch, long digest) {}
}
