package org.dee4j.dbus.wire;

import java.io.Closeable;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * A connected socket whose reads and writes never block, and whose waits end when it is closed. One
 * thread may read while another writes. Buffers must be direct, or the channels would copy them
 * through thread-local ones.
 */
final class LocalSocket implements Duplex {
  private static final System.Logger LOG = System.getLogger(LocalSocket.class.getPackageName());

  private final SocketChannel channel;
  private final Direction in = new Direction(SelectionKey.OP_READ);
  private final Direction out = new Direction(SelectionKey.OP_WRITE);
  private final AtomicBoolean closed = new AtomicBoolean();

  /** Takes the channel over. */
  LocalSocket(SocketChannel channel) throws IOException {
    this.channel = channel;
    channel.configureBlocking(false);
  }

  @Override
  public int read(ByteBuffer target) throws IOException {
    return in.transfer(target);
  }

  @Override
  public int write(ByteBuffer source) throws IOException {
    return out.transfer(source);
  }

  @Override
  public void awaitReadable(long millis) throws IOException {
    in.await(millis);
  }

  /** Waits as {@link #awaitReadable} does. */
  void awaitWritable(long millis) throws IOException {
    out.await(millis);
  }

  /** Lets the reader have what has arrived, and then the end. */
  void endInput() {
    try {
      if (channel.isOpen()) {
        channel.shutdownInput();
      } else {
        close();
      }
    } catch (IOException e) {
      close();
    }
  }

  void close() {
    if (closed.compareAndSet(false, true)) {
      // Both directions let go first, so that neither can use a descriptor that has been reused.
      in.release();
      out.release();
      closeQuietly(channel);
    }
  }

  /** Ends a selector's present or next wait, also from a thread that has been interrupted. */
  static void wake(Selector selector) {
    boolean interrupted = Thread.interrupted();
    selector.wakeup();
    restore(interrupted);
  }

  static void closeQuietly(Closeable resource) {
    try {
      resource.close();
    } catch (IOException e) {
      LOG.log(Level.DEBUG, "a socket did not close cleanly", e);
    }
  }

  private static void restore(boolean interrupted) {
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /**
   * Reading or writing. A thread's interrupt is set aside meanwhile, since it would make a channel
   * close itself and a selector spin.
   */
  private final class Direction {
    private final int operation;

    /** Opened at the first wait, which for writing may never come. */
    private volatile @Nullable Selector selector;

    private @Nullable SelectionKey key;
    private boolean wasReady;

    Direction(int operation) {
      this.operation = operation;
    }

    synchronized int transfer(ByteBuffer buffer) throws IOException {
      checkOpen();
      boolean interrupted = Thread.interrupted();
      try {
        return operation == SelectionKey.OP_READ ? read(buffer) : channel.write(buffer);
      } catch (IllegalStateException e) {
        throw lost(e);
      } finally {
        restore(interrupted);
      }
    }

    synchronized void await(long millis) throws IOException {
      checkOpen();
      boolean interrupted = Thread.interrupted();
      try {
        Selector waiting = selector;
        if (waiting == null) {
          waiting = channel.provider().openSelector();
          selector = waiting;
          key = channel.register(waiting, operation);
          // A close meanwhile found no selector to wake.
          checkOpen();
        }
        // junixsocket voids the key when the peer hangs up, and would then wait for nothing.
        if (key == null || !key.isValid()) {
          wasReady = true;
          return;
        }
        // It also takes a time-out of 0 for no wait at all.
        wasReady = (millis == 0 ? waiting.select() : waiting.select(millis)) > 0;
        waiting.selectedKeys().clear();
      } catch (IllegalStateException e) {
        throw lost(e);
      } finally {
        restore(interrupted);
      }
    }

    void release() {
      Selector waiting = selector;
      if (waiting != null) {
        wake(waiting);
      }
      synchronized (this) {
        waiting = selector;
        if (waiting != null) {
          closeQuietly(waiting);
        }
      }
    }

    private int read(ByteBuffer buffer) throws IOException {
      int count = channel.read(buffer);
      // junixsocket can mistake the end for a lack of data, but only the end is ready and empty.
      boolean ended = count == 0 && wasReady;
      wasReady = false;
      return ended ? -1 : count;
    }

    private void checkOpen() throws ClosedChannelException {
      if (closed.get()) {
        throw new ClosedChannelException();
      }
    }

    /** junixsocket closes a channel whose peer has left, and may then complain unchecked. */
    private static IOException lost(IllegalStateException cause) {
      return new IOException("the connection was lost", cause);
    }
  }
}
