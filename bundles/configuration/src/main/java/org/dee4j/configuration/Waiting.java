package org.dee4j.configuration;

/** A declaration cannot be applied yet. The message is what it waits for. */
final class Waiting extends RuntimeException {
  private static final long serialVersionUID = 1;

  Waiting(String what) {
    super(what, null, false, false);
  }
}
