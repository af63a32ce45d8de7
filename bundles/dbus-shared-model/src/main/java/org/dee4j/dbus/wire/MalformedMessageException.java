package org.dee4j.dbus.wire;

/** What a peer sent is not valid D-Bus, or not what was expected at that place. */
final class MalformedMessageException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  MalformedMessageException(String message) {
    super(message);
  }

  MalformedMessageException(String message, Throwable cause) {
    super(message, cause);
  }
}
