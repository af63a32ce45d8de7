package org.dee4j.dbus.wire;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.OptionalLong;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.dee4j.replication.share.internal.Daemons;
import org.freedesktop.dbus.connections.SASL;
import org.freedesktop.dbus.connections.config.SaslConfig;
import org.freedesktop.dbus.connections.config.TransportConfig;

/** Connects to a bus or a private server. */
public final class Dialer {
  private Dialer() {}

  /**
   * Connects to the first alternative of an address that lets us in. On a bus, the caller sends
   * {@code Hello}. If this throws, the receiver hears nothing.
   *
   * @param timeout for each alternative's handshake, and later for a peer that accepts no data
   * @throws IllegalArgumentException if the address is not supported
   */
  public static Connection dial(String address, Duration timeout, Receiver receiver)
      throws IOException {
    StringJoiner causes = new StringJoiner("; ");
    for (Endpoint endpoint : Addresses.parse(address)) {
      try {
        return open(endpoint.connect(), timeout, receiver);
      } catch (IOException e) {
        causes.add("cannot connect to " + endpoint + ": " + e.getMessage());
        if (Thread.currentThread().isInterrupted()) {
          break;
        }
      }
    }
    throw new IOException(causes.toString());
  }

  private static Connection open(SocketChannel channel, Duration timeout, Receiver receiver)
      throws IOException {
    // dbus-java's handshake has no time-out, so it runs on the reader thread and is cut off here.
    CompletableFuture<Connection> opened = new CompletableFuture<>();
    Daemons.start("dee4j-dbus-reader", () -> run(channel, timeout, receiver, opened));
    try {
      return opened.get(TimeUnit.NANOSECONDS.convert(timeout), TimeUnit.NANOSECONDS);
    } catch (ExecutionException e) {
      throw new IOException(
          e.getCause() instanceof LinkageError lack
              ? "this Java lacks %s; D-Bus needs the module jdk.security.auth"
                  .formatted(lack.getMessage())
              : "the server did not let us in; it may admit only its own user, or not speak D-Bus",
          e);
    } catch (TimeoutException e) {
      String cause = "the server did not answer within " + timeout.toMillis() + " ms";
      return giveUp(channel, opened, new IOException(cause, e));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return giveUp(channel, opened, new InterruptedIOException("the thread was interrupted"));
    }
  }

  /** Throws the cause, unless the handshake has just succeeded after all. */
  private static Connection giveUp(
      SocketChannel channel, CompletableFuture<Connection> opened, IOException cause)
      throws IOException {
    opened.completeExceptionally(cause);
    if (!opened.isCompletedExceptionally()) {
      return opened.join();
    }
    LocalSocket.closeQuietly(channel);
    throw cause;
  }

  private static void run(
      SocketChannel channel,
      Duration timeout,
      Receiver receiver,
      CompletableFuture<Connection> opened) {
    DialedConnection connection;
    try {
      authenticate(channel);
      connection = new DialedConnection(new LocalSocket(channel), timeout);
    } catch (IOException | RuntimeException | LinkageError e) {
      LocalSocket.closeQuietly(channel);
      opened.completeExceptionally(e);
      return;
    }
    if (opened.complete(connection)) {
      connection.deliver(new Inlet(connection.socket), receiver);
    }
  }

  private static void authenticate(SocketChannel channel) throws IOException {
    SaslConfig config = new TransportConfig().getSaslConfig();
    config.setMode(SASL.SaslMode.CLIENT);
    config.setAuthMode(SASL.AUTH_EXTERNAL);
    config.setSaslUid(OptionalLong.of(LocalUser.id()));
    // Only a server's side of the handshake looks at the transport.
    if (!new SASL(config).auth(channel, null)) {
      throw new IOException("the server rejected every way to authenticate");
    }
  }
}
