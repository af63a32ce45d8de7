package org.dee4j.dbus.wire;

/** An authenticated D-Bus connection. Safe to use from any thread. */
public interface Connection extends AutoCloseable {
  /** The cause when a peer has simply left. */
  String HUNG_UP = "the peer closed the connection";

  /**
   * Sends a message after those sent before it, and returns its serial. On a dead connection the
   * message is dropped: the receiver hears {@link Receiver#closed}.
   */
  long send(Outgoing message);

  /**
   * Wakes a blocked sender and frees the socket. It does not wait for the receiver, so it may be
   * called under a lock that the receiver takes; the reader thread ends once that has heard.
   */
  @Override
  void close();
}
