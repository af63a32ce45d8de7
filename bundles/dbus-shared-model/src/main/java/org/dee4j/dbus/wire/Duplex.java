package org.dee4j.dbus.wire;

import java.io.IOException;
import java.nio.ByteBuffer;

/** What the readers of frames and of the handshake need of a socket. */
interface Duplex {
  /** Reads what is there, which may be nothing; -1 at the end. */
  int read(ByteBuffer target) throws IOException;

  /** Writes what there is room for, which may be nothing. */
  int write(ByteBuffer source) throws IOException;

  /** Waits at most this long, or without a limit for 0. It may return early. */
  void awaitReadable(long millis) throws IOException;
}
