package org.dee4j.model;

/** A durable model cannot be opened, written or deleted. */
public final class StorageException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  public StorageException(String message) {
    super(message);
  }

  public StorageException(String message, Throwable cause) {
    super(message, cause);
  }
}
