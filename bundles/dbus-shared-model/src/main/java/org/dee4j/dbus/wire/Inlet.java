package org.dee4j.dbus.wire;

import java.io.EOFException;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;

/**
 * Cuts what a socket receives into messages. dbus-java's reader is of no use here: it allocates
 * whatever length a peer claims. For one thread.
 */
final class Inlet {
  private static final int BUFFER_BYTES = 64 << 10;
  private static final int GROWTH = 8;
  private static final byte[] NOTHING = {};

  private final Duplex socket;
  private final ByteBuffer buffer = ByteBuffer.allocateDirect(BUFFER_BYTES).limit(0);

  Inlet(Duplex socket) {
    this.socket = socket;
  }

  /**
   * Waits for the next message.
   *
   * @throws MalformedMessageException after which no later message can be found
   */
  Received next() throws IOException {
    while (true) {
      byte[] start = extend(NOTHING, Header.FIXED_BYTES);
      ByteOrder order = orderOf(start);
      ByteBuffer lengths = ByteBuffer.wrap(start).order(order);
      long bodyLength = Integer.toUnsignedLong(lengths.getInt(Header.BODY_LENGTH_AT));
      long fieldsLength = Integer.toUnsignedLong(lengths.getInt(Header.FIELDS_LENGTH_AT));
      long headerLength = (Header.FIXED_BYTES + fieldsLength + 7) & -8;
      if (headerLength + bodyLength > WireTypes.MAX_MESSAGE_BYTES) {
        throw new MalformedMessageException(
            "a message of " + (headerLength + bodyLength) + " bytes passes the limit of 128 MiB");
      }
      Header header = new Header(extend(start, (int) headerLength), order);
      Received message = header.with(extend(NOTHING, (int) bodyLength));
      if (message != null) {
        return message;
      }
    }
  }

  /** Waits for one byte of the handshake, until this {@link System#nanoTime}. */
  int nextByte(long deadline) throws IOException {
    while (!buffer.hasRemaining()) {
      long millis = TimeUnit.NANOSECONDS.toMillis(deadline - System.nanoTime());
      if (millis <= 0) {
        throw new SocketTimeoutException("the handshake took too long");
      }
      refill(millis);
    }
    return buffer.get() & 0xff;
  }

  private static ByteOrder orderOf(byte[] start) {
    if ((start[0] != 'l' && start[0] != 'B') || start[3] != Header.VERSION) {
      throw new MalformedMessageException("it does not begin as a message of D-Bus version 1");
    }
    return start[0] == 'l' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
  }

  /** Reads on until there are this many bytes. Memory follows what arrives, not what is claimed. */
  private byte[] extend(byte[] start, int length) throws IOException {
    byte[] bytes = start;
    int filled = start.length;
    while (filled < length) {
      while (!buffer.hasRemaining()) {
        refill(0);
      }
      if (filled == bytes.length) {
        bytes = Arrays.copyOf(bytes, Math.min(length, Math.max(BUFFER_BYTES, GROWTH * filled)));
      }
      int count = Math.min(buffer.remaining(), bytes.length - filled);
      buffer.get(bytes, filled, count);
      filled += count;
    }
    return bytes;
  }

  private void refill(long millis) throws IOException {
    int count = socket.read(buffer.clear());
    buffer.flip();
    if (count < 0) {
      throw new EOFException(Connection.HUNG_UP);
    }
    if (count == 0) {
      socket.awaitReadable(millis);
    }
  }
}
