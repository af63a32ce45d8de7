package org.dee4j.dbus.wire;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.dee4j.collections.internal.HeapBudget;
import org.jspecify.annotations.Nullable;

/** What both kinds of connection share: serials, the reading loop, and how they end. */
abstract class SocketConnection implements Connection {
  static final String CLOSED_HERE = "the connection was closed on this side";

  private static final System.Logger LOG =
      System.getLogger(SocketConnection.class.getPackageName());

  final LocalSocket socket;
  private final AtomicReference<@Nullable String> endCause = new AtomicReference<>();
  private int lastSerial;

  SocketConnection(LocalSocket socket) {
    this.socket = socket;
  }

  /** Delivers messages on this thread until the connection ends. */
  final void deliver(Inlet inlet, Receiver receiver) {
    String cause = "the reader thread failed";
    try {
      for (Received message = inlet.next(); endCause.get() == null; message = inlet.next()) {
        try {
          receiver.received(this, message);
        } catch (RuntimeException e) {
          LOG.log(Level.WARNING, "a D-Bus message was not handled: " + message.member(), e);
        }
      }
    } catch (MalformedMessageException e) {
      cause = "the peer sent a malformed message: " + e.getMessage();
    } catch (IOException e) {
      cause = Objects.requireNonNullElse(e.getMessage(), Connection.HUNG_UP);
    } catch (OutOfMemoryError e) {
      cause = "what the peer sent is " + HeapBudget.exceeded();
    } finally {
      end(cause);
      receiver.closed(this, Objects.requireNonNull(endCause.get()));
    }
  }

  /** Ends the connection at once. The first cause is the one that the receiver hears. */
  void end(String cause) {
    endCause.compareAndSet(null, cause);
    socket.close();
  }

  /** The next serial, which wraps around but is never 0. The caller holds its lock for sending. */
  final int nextSerial() {
    lastSerial = lastSerial == -1 ? 1 : lastSerial + 1;
    return lastSerial;
  }
}
