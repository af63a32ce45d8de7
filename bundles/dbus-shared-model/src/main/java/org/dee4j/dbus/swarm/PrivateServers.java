package org.dee4j.dbus.swarm;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.BindException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.dee4j.dbus.messages.Protocol;
import org.dee4j.dbus.messages.SwarmName;
import org.dee4j.dbus.wire.Connection;
import org.dee4j.dbus.wire.Outgoing;
import org.dee4j.dbus.wire.PrivateListener;
import org.dee4j.dbus.wire.Received;
import org.dee4j.dbus.wire.Receiver;
import org.dee4j.replication.share.internal.EventLoop;
import org.dee4j.runtime.internal.Callbacks;
import org.dee4j.sharing.ShareOptions;
import org.dee4j.sharing.SharingException;
import org.jspecify.annotations.Nullable;

/** The private sockets that this process listens on. Several swarms may share one. */
public final class PrivateServers {
  private final Map<String, Server> byAddress = new HashMap<>();

  /** One socket, which passes each message to the swarm whose path it has. */
  private static final class Server implements Receiver {
    final Map<String, ServerSwarm> byPath = new ConcurrentHashMap<>();
    final boolean admitsOtherUsers;
    @Nullable PrivateListener listener;

    Server(boolean admitsOtherUsers) {
      this.admitsOtherUsers = admitsOtherUsers;
    }

    @Override
    public void received(Connection connection, Received message) {
      ServerSwarm swarm = byPath.get(message.path());
      if (swarm != null) {
        swarm.deliver(connection, message);
      } else if (message.kind() == Received.Kind.CALL && message.expectsReply()) {
        connection.send(
            Outgoing.error(
                message, Protocol.UNKNOWN_METHOD, "this private socket serves no such swarm"));
      }
    }

    @Override
    public void closed(Connection connection, String cause) {
      byPath.values().forEach(swarm -> swarm.deliverClosed(connection, cause));
    }
  }

  /**
   * Serves a swarm, or returns nothing if it has a server already.
   *
   * @throws SharingException if the address cannot be listened on
   */
  public synchronized Optional<Swarm> serve(
      SwarmName name, ShareOptions options, EventLoop loop, Swarm.Events events) {
    String address = options.address().orElseThrow();
    Server server = byAddress.getOrDefault(address, new Server(options.admitsOtherUsers()));
    if (server.byPath.containsKey(name.modelPath())) {
      return Optional.empty();
    }
    if (server.admitsOtherUsers != options.admitsOtherUsers()) {
      throw new SharingException(
          "the swarms at " + address + " must agree on admitting other users");
    }
    ServerSwarm swarm = new ServerSwarm(name, loop, events, () -> leave(address, name));
    server.byPath.put(name.modelPath(), swarm);
    try {
      if (server.listener == null) {
        server.listener =
            PrivateListener.listen(
                address, !server.admitsOtherUsers, options.backlogLimit(), server);
        byAddress.put(address, server);
      }
      return Optional.of(swarm);
    } catch (BindException taken) {
      return Optional.empty();
    } catch (IOException e) {
      throw new SharingException("cannot listen at " + address + ": " + Callbacks.describe(e), e);
    }
  }

  private synchronized void leave(String address, SwarmName name) {
    Server server = requireNonNull(byAddress.get(address));
    server.byPath.remove(name.modelPath());
    if (server.byPath.isEmpty()) {
      byAddress.remove(address);
      requireNonNull(server.listener).close();
    }
  }
}
