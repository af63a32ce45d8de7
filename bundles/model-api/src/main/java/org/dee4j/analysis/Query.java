package org.dee4j.analysis;

import java.util.List;

/**
 * An analyzed query. A row matches if it matches every group, each by any alternative; so a query
 * without groups matches every row. A stemmer might turn {@code runs} into one group: the prefix
 * {@code runs}, or exactly {@code run}.
 *
 * <p>A group starts with the word as it was typed. A kind of index without prefixes looks that up
 * as a whole term, and skips the group's other prefixes.
 *
 * @param groups usually one for each word
 */
public record Query(List<List<Alternative>> groups) {
  /** Copies the groups. */
  public Query {
    groups = groups.stream().map(List::copyOf).toList();
  }

  /**
   * One way to match a group.
   *
   * @param text a term, or the start of one
   * @param isPrefix whether longer terms match too
   */
  public record Alternative(String text, boolean isPrefix) {
    public static Alternative exact(String term) {
      return new Alternative(term, false);
    }

    public static Alternative prefix(String start) {
      return new Alternative(start, true);
    }
  }
}
