package org.dee4j.sharing;

/** A model could not be shared, or its edits could not be flushed. */
public final class SharingException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  public SharingException(String message) {
    super(message);
  }

  public SharingException(String message, Throwable cause) {
    super(message, cause);
  }
}
