package org.dee4j.console;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Queue;
import org.dee4j.console.Link.Frame;
import org.dee4j.console.Link.Kind;

/**
 * An attached client's standard streams, as the server's commands use them. Their threads never
 * touch the socket, which an interrupt would close. A client that stalls holds up only them.
 */
final class RemoteStreams {
  private static final int MOST_UNSENT_FRAMES = 16;

  private final Queue<Frame> unsent = new ArrayDeque<>();
  private ByteBuffer unread = ByteBuffer.allocate(0);
  private boolean askedForInput;
  private boolean inputEnded;
  private boolean closed;

  InputStream input() {
    return new InputStream() {
      @Override
      public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
      }

      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        return length == 0 ? 0 : take(bytes, offset, length);
      }
    };
  }

  OutputStream output(Kind kind) {
    return new OutputStream() {
      @Override
      public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        for (int done = 0; done < length; done += Link.LONGEST_FRAME) {
          put(Frame.ofFirst(kind, bytes, offset + done, length - done));
        }
      }
    };
  }

  /** Takes the client's answer to a request for input. */
  synchronized void received(Frame input) throws IOException {
    if (!askedForInput) {
      throw input.unexpected();
    }
    askedForInput = false;
    unread = input.body();
    inputEnded = input.size() == 0;
    notifyAll();
  }

  /** Sends the status after all that was written, and takes no more. */
  synchronized void finish(int status) {
    if (!closed) {
      unsent.add(Frame.of(Kind.EXIT, status));
    }
    close();
  }

  /** Fails every read and write from now on. What was written is still sent. */
  synchronized void close() {
    closed = true;
    notifyAll();
  }

  /** Sends what is written until the streams are closed. */
  void sendTo(Link link) throws IOException, InterruptedException {
    while (true) {
      Frame next;
      synchronized (this) {
        while (unsent.isEmpty() && !closed) {
          wait();
        }
        next = unsent.poll();
        notifyAll();
      }
      if (next == null) {
        return;
      }
      link.send(next);
    }
  }

  private synchronized void put(Frame frame) throws IOException {
    try {
      while (unsent.size() >= MOST_UNSENT_FRAMES && !closed) {
        wait();
      }
    } catch (InterruptedException e) {
      // Ctrl-C ends a command, but a failed write would end the session.
      Thread.currentThread().interrupt();
    }
    checkOpen();
    unsent.add(frame);
    notifyAll();
  }

  private synchronized int take(byte[] bytes, int offset, int length) throws IOException {
    while (!unread.hasRemaining() && !inputEnded) {
      // Not the end of the input, or half a line would be run as if it were whole.
      checkOpen();
      if (!askedForInput) {
        askedForInput = true;
        unsent.add(Frame.of(Kind.READ));
        notifyAll();
      }
      try {
        wait();
      } catch (InterruptedException e) {
        throw new InterruptedIOException();
      }
    }
    int count = Math.min(length, unread.remaining());
    unread.get(bytes, offset, count);
    return count == 0 ? -1 : count;
  }

  private void checkOpen() throws IOException {
    if (closed) {
      throw new IOException("the client has left");
    }
  }
}
