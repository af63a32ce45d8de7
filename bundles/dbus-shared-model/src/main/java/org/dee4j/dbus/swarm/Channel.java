package org.dee4j.dbus.swarm;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.dee4j.dbus.messages.Protocol;
import org.dee4j.dbus.wire.Body;
import org.dee4j.dbus.wire.Connection;
import org.dee4j.dbus.wire.Outgoing;
import org.dee4j.dbus.wire.Received;

/** A connection, and the calls on it that await their answers. */
final class Channel {
  private record Call(String destination, Consumer<Received> onAnswer) {}

  private final Connection connection;
  private final Map<Long, Call> awaited = new HashMap<>();

  Channel(Connection connection) {
    this.connection = connection;
  }

  Connection connection() {
    return connection;
  }

  void send(Outgoing message) {
    connection.send(message);
  }

  void call(
      String destination,
      String path,
      String iface,
      String member,
      Body body,
      Consumer<Received> onAnswer) {
    awaited.put(
        connection.send(Outgoing.call(destination, path, iface, member, body)),
        new Call(destination, onAnswer));
  }

  /** Passes a reply or an error to its caller. The bus may answer for a peer that has gone. */
  void answered(Received answer) {
    Call call = awaited.get(answer.replySerial());
    if (call != null
        && (call.destination.isEmpty()
            || answer.sender().equals(call.destination)
            || answer.sender().equals(Protocol.BUS))) {
      awaited.remove(answer.replySerial());
      call.onAnswer.accept(answer);
    }
  }
}
