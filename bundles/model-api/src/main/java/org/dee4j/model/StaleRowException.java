package org.dee4j.model;

/** A handle was used after its row was removed. */
public final class StaleRowException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  public StaleRowException(String message) {
    super(message);
  }
}
