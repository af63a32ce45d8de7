package org.dee4j.dbus.swarm;

import java.lang.System.Logger.Level;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dee4j.dbus.messages.SwarmName;
import org.dee4j.dbus.wire.Body;
import org.dee4j.dbus.wire.Connection;
import org.dee4j.dbus.wire.Outgoing;
import org.dee4j.dbus.wire.Received;
import org.dee4j.replication.share.internal.EventLoop;

/**
 * A private socket as its server sees it. A connection joins the swarm with its first message for
 * it.
 */
final class ServerSwarm implements Swarm {
  static final String SERVER = "server";

  private final SwarmName name;
  private final EventLoop loop;
  private final Events events;
  private final Runnable leaveSocket;
  private final Map<Connection, Peer> clients = new LinkedHashMap<>();
  private int lastClient;
  private boolean closed;

  ServerSwarm(SwarmName name, EventLoop loop, Events events, Runnable leaveSocket) {
    this.name = name;
    this.loop = loop;
    this.events = events;
    this.leaveSocket = leaveSocket;
  }

  /** Called on the connection's reader thread. */
  void deliver(Connection connection, Received message) {
    Runnable dispatch =
        () -> {
          if (closed) {
            connection.close();
          } else {
            events.received(client(connection), message);
          }
        };
    // A client of a swarm that has closed must not be left waiting.
    if (!loop.postMessage(message.size(), dispatch)) {
      connection.close();
    }
  }

  /** Called on the connection's reader thread. */
  void deliverClosed(Connection connection, String cause) {
    loop.post(
        () -> {
          Peer client = clients.remove(connection);
          if (client != null) {
            Level level = cause.equals(Connection.HUNG_UP) ? Level.DEBUG : Level.INFO;
            System.getLogger(getClass().getPackageName())
                .log(level, name + " lost " + client.name() + ": " + cause);
            events.peerLost(client.name());
          }
        });
  }

  private Peer client(Connection connection) {
    Peer client = clients.get(connection);
    if (client == null) {
      client = new Peer("client " + ++lastClient, "", new Channel(connection), name);
      clients.put(connection, client);
      events.peerFound(client.name());
    }
    return client;
  }

  @Override
  public void connect() {
    events.connected(SERVER);
    events.leading();
  }

  @Override
  public void broadcast(String iface, String member, Body body, String except) {
    Outgoing signal = Outgoing.signal("", name.modelPath(), iface, member, body);
    clients.forEach(
        (connection, client) -> {
          if (!client.name().equals(except)) {
            connection.send(signal);
          }
        });
  }

  @Override
  public boolean needsRelay() {
    return true;
  }

  @Override
  public List<Peer> peers() {
    return List.copyOf(clients.values());
  }

  @Override
  public void close() {
    closed = true;
    leaveSocket.run();
    clients.keySet().forEach(Connection::close);
    clients.clear();
  }
}
