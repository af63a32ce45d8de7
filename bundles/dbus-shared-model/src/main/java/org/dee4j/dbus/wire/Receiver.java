package org.dee4j.dbus.wire;

/**
 * Hears a connection, in order, on its one reader thread. While a method blocks, nothing more is
 * read. A runtime exception from it is logged, and the next message is delivered.
 */
public interface Receiver {
  void received(Connection connection, Received message);

  /** Called exactly once, and last, whichever side ended the connection. */
  void closed(Connection connection, String cause);
}
