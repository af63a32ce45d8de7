package org.dee4j.dbus.wire;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongPredicate;
import org.dee4j.replication.share.internal.Daemons;
import org.newsclub.net.unix.AFUNIXSocketChannel;

/**
 * A D-Bus server with no daemon. Each client has a thread of its own from its first byte, so none
 * holds up another. The receiver hears only of clients that have authenticated.
 */
public final class PrivateListener implements AutoCloseable {
  private static final System.Logger LOG = System.getLogger(PrivateListener.class.getPackageName());
  private static final Duration HANDSHAKE_TIMEOUT = Duration.ofSeconds(10);
  private static final Duration PAUSE_AFTER_FAILURE = Duration.ofMillis(100);

  /** Whom a listener lets in, and how patient it is with them. */
  record Terms(LongPredicate admitsUser, Duration handshakeTimeout, long backlogLimit) {}

  private final Endpoint endpoint;
  private final BoundSocket socket;
  private final Terms terms;
  private final Receiver receiver;
  private final String guid = randomHex() + randomHex();
  private final Set<AcceptedConnection> clients = new HashSet<>();
  private volatile boolean closed;

  private PrivateListener(Endpoint endpoint, Terms terms, Receiver receiver) throws IOException {
    this.endpoint = endpoint;
    this.socket = BoundSocket.bind(endpoint);
    this.terms = terms;
    this.receiver = receiver;
  }

  /**
   * Listens at the first supported alternative of an address.
   *
   * @param backlogLimit how many bytes may wait behind the message that a client is being sent,
   *     before it is dropped
   * @throws java.net.BindException if a live server has the address
   * @throws IllegalArgumentException if the address is not supported
   */
  public static PrivateListener listen(
      String address, boolean sameUserOnly, long backlogLimit, Receiver receiver)
      throws IOException {
    long self = LocalUser.id();
    LongPredicate admitsUser = user -> !sameUserOnly || user == self;
    return listen(address, new Terms(admitsUser, HANDSHAKE_TIMEOUT, backlogLimit), receiver);
  }

  static PrivateListener listen(String address, Terms terms, Receiver receiver) throws IOException {
    PrivateListener listener =
        new PrivateListener(Addresses.parse(address).get(0), terms, receiver);
    Daemons.start("dee4j-dbus-listener", listener::acceptClients);
    return listener;
  }

  /** Frees the address, gives queued messages a short moment, and closes every connection. */
  @Override
  public void close() {
    List<AcceptedConnection> open;
    synchronized (clients) {
      if (closed) {
        return;
      }
      closed = true;
      open = List.copyOf(clients);
    }
    socket.close();
    long deadline = System.nanoTime() + AcceptedConnection.GRACE.toNanos();
    for (AcceptedConnection client : open) {
      client.closeBy(deadline);
    }
  }

  private void acceptClients() {
    boolean failing = false;
    while (!closed) {
      try {
        AFUNIXSocketChannel channel = socket.accept();
        if (channel != null) {
          admit(channel);
        }
        failing = false;
      } catch (IOException e) {
        if (!closed) {
          // Such as a lack of descriptors, which passes.
          LOG.log(failing ? Level.DEBUG : Level.WARNING, "cannot accept at " + endpoint, e);
          failing = true;
          LockSupport.parkNanos(PAUSE_AFTER_FAILURE.toNanos());
        }
      }
    }
  }

  private void admit(AFUNIXSocketChannel channel) {
    try {
      long user = channel.getPeerCredentials().getUid();
      if (!terms.admitsUser().test(user)) {
        throw new IOException("the user " + user + " is not this process's");
      }
      LocalSocket client = new LocalSocket(channel);
      Daemons.start("dee4j-dbus-client", () -> serve(client, user));
    } catch (IOException e) {
      LOG.log(Level.INFO, "refused a client at " + endpoint + ": " + e.getMessage());
      LocalSocket.closeQuietly(channel);
    }
  }

  private void serve(LocalSocket client, long user) {
    AcceptedConnection connection = new AcceptedConnection(client, terms.backlogLimit());
    try {
      if (enrol(connection)) {
        Inlet inlet = new Inlet(client);
        long deadline = System.nanoTime() + terms.handshakeTimeout().toNanos();
        new ServerHandshake(user, guid).run(client, inlet, deadline);
        connection.deliver(inlet, receiver);
      }
    } catch (IOException e) {
      LOG.log(Level.DEBUG, "a client at " + endpoint + " did not get in: " + e.getMessage());
    } finally {
      client.close();
      synchronized (clients) {
        clients.remove(connection);
      }
    }
  }

  private boolean enrol(AcceptedConnection connection) {
    synchronized (clients) {
      return !closed && clients.add(connection);
    }
  }

  private static String randomHex() {
    return HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
  }
}
