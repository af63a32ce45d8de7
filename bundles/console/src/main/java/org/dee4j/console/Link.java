package org.dee4j.console;

import java.io.EOFException;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;

/**
 * The frames between {@code attach} and {@code serve}: a kind, a length, and that many bytes. One
 * thread receives, and any may send. An interrupt of either closes the socket.
 */
final class Link implements AutoCloseable {
  static final int LONGEST_FRAME = 1 << 16;

  private static final int HEADER = 1 + Integer.BYTES;

  /** Sent by its ordinal. The first four stay as they are, so that any two versions can part. */
  enum Kind {
    /** To the server: a piece of the {@link Request}. An empty one ends it. */
    REQUEST,
    STDOUT,
    STDERR,
    /** To the client: the status, as its last frame. */
    EXIT,
    /** To the client: asks for one {@link #STDIN}, so input is never read unless it is wanted. */
    READ,
    /** To the server: what one read gave. An empty one is the end of the input. */
    STDIN,
    /** To the server: Ctrl-C at the prompt. */
    INTERRUPT,
    /** To the server: the terminal's columns and rows. */
    RESIZE
  }

  /** A frame, whose body fills its buffer. */
  record Frame(Kind kind, ByteBuffer body) {
    static Frame of(Kind kind, int... numbers) {
      ByteBuffer body = ByteBuffer.allocate(numbers.length * Integer.BYTES);
      body.asIntBuffer().put(numbers);
      return new Frame(kind, body);
    }

    /** Copies as many of the bytes as a frame holds. */
    static Frame ofFirst(Kind kind, byte[] bytes, int offset, int length) {
      int size = Math.min(length, LONGEST_FRAME);
      return new Frame(kind, ByteBuffer.allocate(size).put(bytes, offset, size).flip());
    }

    int size() {
      return body.capacity();
    }

    byte[] bytes() {
      byte[] bytes = new byte[size()];
      body.get(0, bytes);
      return bytes;
    }

    int number(int index) throws ProtocolException {
      if (size() < (index + 1) * Integer.BYTES) {
        throw unexpected();
      }
      return body.getInt(index * Integer.BYTES);
    }

    ProtocolException unexpected() {
      return new ProtocolException("an unexpected " + kind + " frame of " + size() + " bytes");
    }
  }

  private final SocketChannel socket;

  Link(SocketChannel socket) {
    this.socket = socket;
  }

  synchronized void send(Frame frame) throws IOException {
    ByteBuffer whole = ByteBuffer.allocate(HEADER + frame.size());
    whole.put(code(frame.kind())).putInt(frame.size()).put(frame.body().duplicate()).flip();
    while (whole.hasRemaining()) {
      socket.write(whole);
    }
  }

  /** Leaves it to the thread that receives to learn that the other side has gone. */
  void sendIfOpen(Frame frame) {
    try {
      send(frame);
    } catch (IOException e) {
      System.getLogger("console").log(System.Logger.Level.DEBUG, "a frame was not sent", e);
    }
  }

  /**
   * Waits for the next frame.
   *
   * @throws EOFException if the other side has gone
   */
  Frame receive() throws IOException {
    ByteBuffer header = read(HEADER);
    int kind = header.get();
    int length = header.getInt();
    if (kind < 0 || kind >= Kind.values().length || length < 0 || length > LONGEST_FRAME) {
      throw new ProtocolException("what came through the socket is not from dee4j");
    }
    return new Frame(Kind.values()[kind], read(length));
  }

  @Override
  public void close() {
    try {
      socket.close();
    } catch (IOException e) {
      System.getLogger("console").log(System.Logger.Level.DEBUG, "a socket did not close", e);
    }
  }

  @SuppressWarnings("EnumOrdinal") // The request's version vouches for the order.
  private static byte code(Kind kind) {
    return (byte) kind.ordinal();
  }

  private ByteBuffer read(int length) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(length);
    while (buffer.hasRemaining()) {
      if (socket.read(buffer) < 0) {
        throw new EOFException();
      }
    }
    return buffer.flip();
  }
}
