package org.dee4j.testkit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;

/**
 * Stands between one peer and a test's own bus or server, so that the test can cut that peer off.
 */
public final class Relay implements AutoCloseable {
  private final SocketAddress target;
  private final ServerSocketChannel listener;
  private final List<SocketChannel> channels = new CopyOnWriteArrayList<>();
  private volatile boolean admitting = true;
  private volatile boolean losingOutbound;
  private volatile boolean losingInbound;
  private volatile CountDownLatch reading = new CountDownLatch(0);

  public Relay(Path socket, String targetAddress) throws IOException {
    this(
        ServerSocketChannel.open(StandardProtocolFamily.UNIX)
            .bind(UnixDomainSocketAddress.of(socket)),
        UnixDomainSocketAddress.of(targetAddress.replaceAll("^unix:path=|,.*", "")));
  }

  /** To a NATS server on the loopback address. */
  public Relay(int port) throws IOException {
    this(
        ServerSocketChannel.open().bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0)),
        new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
  }

  private Relay(ServerSocketChannel listener, SocketAddress target) {
    this.listener = listener;
    this.target = target;
    run(this::accept);
  }

  public String address() {
    SocketAddress local;
    try {
      local = listener.getLocalAddress();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return local instanceof InetSocketAddress inet
        ? "nats://127.0.0.1:" + inet.getPort()
        : "unix:path=" + local;
  }

  /** What the peer sends from now on never arrives. */
  public void loseOutbound() {
    losingOutbound = true;
  }

  /** What is sent to the peer from now on never arrives. */
  public void loseInbound() {
    losingInbound = true;
  }

  /** The peer seems to stop reading. */
  public void stall() {
    reading = new CountDownLatch(1);
  }

  /** Ends the peer's connection, and lets it make no other. */
  public void cut() throws IOException {
    admitting = false;
    for (SocketChannel channel : channels) {
      channel.close();
    }
  }

  public void restore() {
    losingOutbound = false;
    losingInbound = false;
    admitting = true;
    reading.countDown();
  }

  @Override
  public void close() throws IOException {
    listener.close();
    cut();
    reading.countDown();
  }

  private Void accept() throws IOException {
    while (true) {
      SocketChannel peer = listener.accept();
      channels.add(peer);
      try {
        if (!admitting) {
          throw new IOException("cut off");
        }
        SocketChannel other = SocketChannel.open(target);
        channels.add(other);
        run(() -> copy(peer, other, false));
        run(() -> copy(other, peer, true));
      } catch (IOException unreachable) {
        peer.close();
      }
    }
  }

  private Void copy(SocketChannel from, SocketChannel to, boolean inbound) throws Exception {
    try (from;
        to) {
      ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
      while (from.read(buffer.clear()) >= 0) {
        if (inbound) {
          reading.await();
        }
        buffer.flip();
        while (buffer.hasRemaining() && !(inbound ? losingInbound : losingOutbound)) {
          to.write(buffer);
        }
      }
      return null;
    }
  }

  /** Each task ends by an exception, when its socket closes. */
  private static void run(Callable<Void> task) {
    Thread thread = new Thread(new FutureTask<>(task), "relay");
    thread.setDaemon(true);
    thread.start();
  }
}
