package org.dee4j.dbus.swarm;

import java.util.function.Consumer;
import org.dee4j.dbus.messages.SwarmName;
import org.dee4j.dbus.wire.Body;
import org.dee4j.dbus.wire.Outgoing;
import org.dee4j.dbus.wire.Received;

/** Another peer, to send messages to about the swarm's model. */
public final class Peer {
  private final String name;
  private final String destination;
  private final Channel channel;
  private final String path;

  /** The destination is empty on a private socket. */
  Peer(String name, String destination, Channel channel, SwarmName swarm) {
    this.name = name;
    this.destination = destination;
    this.channel = channel;
    this.path = swarm.modelPath();
  }

  public String name() {
    return name;
  }

  public void signal(String iface, String member, Body body) {
    channel.send(Outgoing.signal(destination, path, iface, member, body));
  }

  /** Calls a method, and wants no answer. */
  public void tell(String iface, String member, Body body) {
    channel.send(Outgoing.callWithoutReply(destination, path, iface, member, body));
  }

  /** Calls a method. No answer comes once the connection is lost. */
  public void call(String iface, String member, Body body, Consumer<Received> onAnswer) {
    channel.call(destination, path, iface, member, body, onAnswer);
  }

  public void reply(Received call, Body body) {
    if (call.expectsReply()) {
      channel.send(Outgoing.reply(call, body));
    }
  }

  /** Answers a call with an error. For a signal it does nothing. */
  public void refuse(Received message, String error, String text) {
    if (message.kind() == Received.Kind.CALL && message.expectsReply()) {
      channel.send(Outgoing.error(message, error, text));
    }
  }
}
