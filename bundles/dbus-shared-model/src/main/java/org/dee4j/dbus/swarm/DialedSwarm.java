package org.dee4j.dbus.swarm;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Duration;
import org.dee4j.dbus.messages.SwarmName;
import org.dee4j.dbus.wire.Body;
import org.dee4j.dbus.wire.Connection;
import org.dee4j.dbus.wire.Dialer;
import org.dee4j.dbus.wire.Outgoing;
import org.dee4j.dbus.wire.Received;
import org.dee4j.dbus.wire.Receiver;
import org.dee4j.replication.share.internal.Daemons;
import org.dee4j.replication.share.internal.EventLoop;
import org.dee4j.runtime.internal.Callbacks;
import org.dee4j.sharing.ShareOptions;
import org.jspecify.annotations.Nullable;

/** A swarm that is reached over one connection, which is made again whenever it is lost. */
abstract class DialedSwarm implements Swarm {
  private static final Duration REDIAL = Duration.ofMillis(200);

  final SwarmName name;
  final Events events;
  private final ShareOptions options;
  private final EventLoop loop;
  private @Nullable Channel channel;
  private @Nullable Thread dialer;
  private boolean closed;

  DialedSwarm(SwarmName name, ShareOptions options, EventLoop loop, Events events) {
    this.name = name;
    this.options = options;
    this.loop = loop;
    this.events = events;
  }

  /** What is at the other end, for messages. */
  abstract String counterpart();

  abstract void opened();

  /** A call or a signal. */
  abstract void received(Received message);

  /** Whether a message can be dropped unread. It is asked on the reader's thread. */
  boolean isEcho(Received message) {
    return false;
  }

  final Channel channel() {
    return requireNonNull(channel);
  }

  @Override
  public final void connect() {
    if (closed) {
      return;
    }
    // A silent socket must not hold up the loop, which also has to time out and to close.
    dialer = Daemons.start("dee4j-dbus-dial", this::dial);
  }

  private void dial() {
    Inbox inbox = new Inbox();
    try {
      Connection connection =
          Dialer.dial(options.address().orElseThrow(), options.timeout(), inbox);
      if (!loop.post(() -> attach(connection, inbox))) {
        connection.close();
      }
    } catch (IOException e) {
      loop.post(() -> drop("cannot reach " + counterpart() + ": " + Callbacks.describe(e)));
    }
  }

  private void attach(Connection connection, Inbox inbox) {
    dialer = null;
    channel = new Channel(connection);
    if (closed || inbox.hasEnded) {
      drop("lost " + counterpart() + " at once");
    } else {
      opened();
    }
  }

  @Override
  public void broadcast(String iface, String member, Body body, String except) {
    channel().send(Outgoing.signal("", name.modelPath(), iface, member, body));
  }

  @Override
  public final void close() {
    closed = true;
    if (dialer != null) {
      dialer.interrupt();
    }
    hangUp();
  }

  /** Gives the connection up, and tries again soon. */
  final void drop(String cause) {
    hangUp();
    if (!closed) {
      events.disconnected(cause);
      loop.after(REDIAL, this::connect);
    }
  }

  private void hangUp() {
    if (channel != null) {
      channel.connection().close();
      channel = null;
    }
  }

  private final class Inbox implements Receiver {
    volatile boolean hasEnded;

    @Override
    public void received(Connection connection, Received message) {
      if (!isEcho(message)) {
        loop.postMessage(message.size(), () -> ifCurrent(connection, () -> dispatch(message)));
      }
    }

    @Override
    public void closed(Connection connection, String cause) {
      hasEnded = true;
      loop.post(() -> ifCurrent(connection, () -> drop("lost " + counterpart() + ": " + cause)));
    }

    private void dispatch(Received message) {
      switch (message.kind()) {
        case REPLY, ERROR -> channel().answered(message);
        default -> DialedSwarm.this.received(message);
      }
    }

    private void ifCurrent(Connection connection, Runnable task) {
      if (channel != null && channel.connection() == connection) {
        task.run();
      }
    }
  }
}
