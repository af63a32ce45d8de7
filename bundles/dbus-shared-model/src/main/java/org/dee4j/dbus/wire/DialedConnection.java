package org.dee4j.dbus.wire;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** A client's connection, which writes on the sender's thread. */
final class DialedConnection extends SocketConnection {
  /** A socket counts as writable only once it is mostly empty, so a slow peer is also polled. */
  private static final long POLL_MILLIS = 100;

  private final Outlet outlet;
  private final Duration timeout;
  private boolean broken;

  DialedConnection(LocalSocket socket, Duration timeout) {
    super(socket);
    this.outlet = new Outlet(socket);
    this.timeout = timeout;
  }

  @Override
  public long send(Outgoing message) {
    synchronized (outlet) {
      int serial = nextSerial();
      try {
        if (!broken) {
          outlet.begin(message, serial);
          writeWhole();
        }
      } catch (IOException e) {
        // What the peer sent before it left is still delivered.
        broken = true;
        socket.endInput();
      }
      return Integer.toUnsignedLong(serial);
    }
  }

  @Override
  public void close() {
    end(CLOSED_HERE);
  }

  private void writeWhole() throws IOException {
    outlet.push();
    long lastMoved = System.nanoTime();
    while (!outlet.isIdle()) {
      if (System.nanoTime() - lastMoved > TimeUnit.NANOSECONDS.convert(timeout)) {
        end("the peer accepted no data for " + timeout.toMillis() + " ms");
      }
      socket.awaitWritable(POLL_MILLIS);
      if (outlet.push()) {
        lastMoved = System.nanoTime();
      }
    }
  }
}
