package org.dee4j.model;

/** A transaction cannot commit, because its target has changed since it began. */
public final class ConflictException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  public ConflictException(String message) {
    super(message);
  }
}
