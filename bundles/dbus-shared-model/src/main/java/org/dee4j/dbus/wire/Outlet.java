package org.dee4j.dbus.wire;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Writes one message after another to a socket, never waiting. For one thread at a time. */
final class Outlet {
  private static final int BUFFER_BYTES = 64 << 10;

  private final LocalSocket socket;
  private final ByteBuffer buffer = ByteBuffer.allocateDirect(BUFFER_BYTES).limit(0);
  private @Nullable Outgoing message;
  private int serial;
  private int copied;

  Outlet(LocalSocket socket) {
    this.socket = socket;
  }

  /** Whether the last message has left whole. */
  boolean isIdle() {
    return message == null;
  }

  void begin(Outgoing next, int nextSerial) {
    message = next;
    serial = nextSerial;
    copied = 0;
  }

  /** Writes as much as the socket takes, and tells whether it took anything. */
  boolean push() throws IOException {
    boolean moved = false;
    while (message != null) {
      if (buffer.hasRemaining()) {
        if (socket.write(buffer) == 0) {
          break;
        }
        moved = true;
      } else if (copied < message.size()) {
        message.copyTo(buffer.clear(), copied, serial);
        copied += buffer.flip().remaining();
      } else {
        message = null;
      }
    }
    return moved;
  }
}
