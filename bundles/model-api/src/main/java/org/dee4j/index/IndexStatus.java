package org.dee4j.index;

import java.util.Optional;

/**
 * An index at one moment. The counts are 0 while nothing serves.
 *
 * @param analyzer the analyzer's name, or {@code custom} for one that was passed as an object
 * @param kind the kind's name
 * @param state whether it serves
 * @param terms the distinct terms that rows hold
 * @param rows the rows that hold at least one term
 * @param failedRows the rows that are left out because the reader or analyzer threw
 * @param problem which plug-in is missing, or why the best-ranked one does not serve
 */
public record IndexStatus(
    String analyzer,
    String kind,
    State state,
    int terms,
    int rows,
    int failedRows,
    Optional<String> problem) {
  /** Whether an index serves. */
  public enum State {
    /** It serves. */
    READY,
    /** A replacement is being built. The old index serves meanwhile, unless its plug-in left. */
    REBUILDING,
    /** It has no working analyzer or kind, and resumes by itself when it has. */
    SUSPENDED
  }
}
