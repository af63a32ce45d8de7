package org.dee4j.dbus.wire;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** A receiver that keeps what it hears, for a test to wait for. */
final class Inbox implements Receiver {
  static final Duration PATIENCE = Duration.ofSeconds(30);
  static final String PATH = "/test";
  static final String INTERFACE = "org.example.Test";

  /** A message, or else the cause of the end. */
  record Event(Connection connection, Received message, String cause) {}

  private final BlockingQueue<Event> events = new LinkedBlockingQueue<>();

  static Outgoing signal(String member, Body body) {
    return Outgoing.signal("", PATH, INTERFACE, member, body);
  }

  static Body bytes(int count) {
    byte[] bytes = new byte[count];
    new Random(count).nextBytes(bytes);
    BodyWriter writer = new BodyWriter();
    int array = writer.beginArray(1);
    for (byte each : bytes) {
      writer.writeByte(each);
    }
    writer.endArray(array);
    return writer.finish("ay");
  }

  static boolean same(Body left, Body right) {
    return left.signature().equals(right.signature())
        && Arrays.equals(left.bytes(), 0, left.size(), right.bytes(), 0, right.size());
  }

  @Override
  public void received(Connection connection, Received message) {
    events.add(new Event(connection, message, null));
  }

  @Override
  public void closed(Connection connection, String cause) {
    events.add(new Event(connection, null, cause));
  }

  Connection dial(String address) throws IOException {
    return Dialer.dial(address, PATIENCE, this);
  }

  /** Registers with a bus, and returns the name that it gives. */
  String hello(Connection connection) {
    String daemon = "org.freedesktop.DBus";
    connection.send(Outgoing.call(daemon, "/org/freedesktop/DBus", daemon, "Hello", Body.EMPTY));
    String name = message().reader().readString();
    assertThat(message().member()).isEqualTo("NameAcquired");
    return name;
  }

  Event next() {
    try {
      Event event = events.poll(PATIENCE.toSeconds(), TimeUnit.SECONDS);
      assertThat(event).as("an event").isNotNull();
      return event;
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  Received message() {
    Event event = next();
    assertThat(event.cause()).as("the cause of an early end").isNull();
    return event.message();
  }

  String cause() {
    Event event = next();
    assertThat(event.message()).as("a message before the end").isNull();
    return event.cause();
  }

  boolean isEmpty() {
    return events.isEmpty();
  }
}
