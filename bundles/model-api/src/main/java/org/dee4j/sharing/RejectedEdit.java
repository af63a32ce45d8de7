package org.dee4j.sharing;

import java.util.List;

/**
 * An edit that did not reach the swarm, or of which that is unknown.
 *
 * @param kind what was done to the row
 * @param values the row as the edit left it or, if it was removed, as it was
 * @param reason the cause, in words
 * @param isInDoubt whether it was sent, and may hold after all
 */
public record RejectedEdit(Kind kind, List<Object> values, String reason, boolean isInDoubt) {
  /** What an edit does. */
  public enum Kind {
    ADD,
    CHANGE,
    MOVE,
    REMOVE
  }

  /** Copies the values. */
  public RejectedEdit {
    values = List.copyOf(values);
  }
}
