package org.dee4j.value;

/** Holds one value to the limits of size and depth while it is checked or parsed. */
final class Budget {
  private long bytes;

  static IllegalArgumentException tooLarge() {
    return new IllegalArgumentException("the value passes the limit of 16 MiB for a cell");
  }

  /**
   * Starts a container.
   *
   * @param depth how many containers are around it
   * @return what to pass to {@link #leave}
   */
  long enter(int depth) {
    if (depth >= ValueType.MAX_DEPTH) {
      throw new IllegalArgumentException(
          "the value passes the limit of " + ValueType.MAX_DEPTH + " levels of nesting");
    }
    return bytes;
  }

  /** Ends a container. An empty one counts too, or an array of them would have no bound. */
  void leave(long entered) {
    if (bytes == entered) {
      spend(1);
    }
  }

  void spend(long more) {
    bytes += more;
    if (bytes > ValueType.MAX_BYTES) {
      throw tooLarge();
    }
  }
}
