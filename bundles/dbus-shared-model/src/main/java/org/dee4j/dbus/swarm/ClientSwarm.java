package org.dee4j.dbus.swarm;

import java.util.List;
import org.dee4j.dbus.messages.Protocol;
import org.dee4j.dbus.messages.SwarmName;
import org.dee4j.dbus.wire.Received;
import org.dee4j.replication.share.internal.EventLoop;
import org.dee4j.sharing.ShareOptions;

/** A private socket as a client sees it: the server leads, and no one else is in sight. */
public final class ClientSwarm extends DialedSwarm {
  public ClientSwarm(SwarmName name, ShareOptions options, EventLoop loop, Events events) {
    super(name, options, loop, events);
  }

  @Override
  String counterpart() {
    return "the server";
  }

  @Override
  void opened() {
    events.connected("client");
    events.peerFound(ServerSwarm.SERVER);
    events.following(server());
  }

  @Override
  void received(Received message) {
    if (message.path().equals(name.modelPath())) {
      events.received(server(), message);
    } else {
      server().refuse(message, Protocol.UNKNOWN_METHOD, "there is no such object");
    }
  }

  @Override
  public List<Peer> peers() {
    return List.of(server());
  }

  private Peer server() {
    return new Peer(ServerSwarm.SERVER, "", channel(), name);
  }
}
