package org.dee4j.dbus.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.dee4j.dbus.rig.CarriedValues;
import org.dee4j.dbus.wire.Received.Kind;
import org.dee4j.testkit.Bus;
import org.dee4j.testkit.Child;
import org.dee4j.testkit.Requirements;
import org.dee4j.value.ValueType;
import org.dee4j.value.Variant;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What is written here passes a real daemon and real GLib, and what they write is read. */
class DaemonAndGlibTest {
  private final Inbox inbox = new Inbox();
  @AutoClose private final Bus bus = new Bus();
  @AutoClose private Child glib;
  @AutoClose private Connection connection;
  private String ownName;
  private String glibName;

  @BeforeEach
  void connect() throws IOException {
    Requirements.glib();
    connection = inbox.dial(bus.address());
    ownName = inbox.hello(connection);
    glib = Child.python(getClass(), "glib-echo.py", "bus", bus.address());
    glibName = glib.readLine();
  }

  @Test
  void generatedValuesComeBackInEitherByteOrderAndMeanTheSameToGlib() {
    CarriedValues values = new CarriedValues(3);
    for (int i = 0; i < 1000; i++) {
      Variant cell = values.cell();
      BodyWriter writer = new BodyWriter();
      writer.writeVariant(cell.type(), cell.value());
      Body body = writer.finish("v");

      Received echo = ask(i % 2 == 0 ? "Echo" : "EchoBigEndian", body);
      assertThat(echo.reader().readVariant(cell.type())).isEqualTo(cell.value());
      assertThat(Variant.parse(ask("Print", body).reader().readString()))
          .isEqualTo(body.reader().readVariant());
    }
  }

  @Test
  void theDeepestAndLongestThatPassTheChecksAreAccepted() {
    List<IntFunction<String>> families =
        List.of(
            n -> "<".repeat(n) + "1" + ">".repeat(n),
            n -> "<".repeat(n) + "@aaa(ai) []" + ">".repeat(n),
            n -> "<".repeat(n) + "{'k': [byte 1]}" + ">".repeat(n),
            n -> "[".repeat(n) + "1" + "]".repeat(n),
            n -> "(".repeat(n) + "1" + ",)".repeat(n),
            n -> "[(".repeat(n) + "1" + ",)]".repeat(n),
            n -> "{1: ".repeat(n) + "1" + "}".repeat(n),
            n -> "(" + "1, ".repeat(n) + "1)",
            n -> "signature '" + "i".repeat(n) + "'",
            n -> "signature '" + "a(".repeat(n) + "i" + ")".repeat(n) + "'");
    for (IntFunction<String> family : families) {
      int size = 1;
      while (passes(family.apply(size + 1))) {
        size++;
      }
      assertThat(size).isGreaterThanOrEqualTo(29);
      Body body = inDeepestPlace(Variant.parse(family.apply(size)));
      assertThat(Inbox.same(ask("Echo", body).body(), body)).as(family.apply(size)).isTrue();
    }
  }

  @Test
  void theDaemonHangsUpOnOneLevelMoreThanPasses() {
    Variant tooDeep = Variant.parse("<".repeat(61) + "1" + ">".repeat(61));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> WireTypes.checkValue(tooDeep.type(), tooDeep.value()));

    connection.send(Inbox.signal("Deep", inDeepestPlace(tooDeep)));
    assertThat(inbox.cause()).isNotEmpty();
  }

  @Test
  void theLargestCellThatPassesIsAccepted() {
    ValueType type = ValueType.of("at");
    List<Long> numbers = Collections.nCopies(WireTypes.MAX_ARRAY_BYTES / 8 - 10, 7L);
    assertThat(WireTypes.checkValue(type, numbers)).isGreaterThan(WireTypes.MAX_ARRAY_BYTES - 80);

    Body body = inDeepestPlace(type, numbers);
    assertThat(Inbox.same(ask("Echo", body).body(), body)).isTrue();
  }

  @Test
  void thousandsOfMixedMessagesKeepTheirOrder() {
    connection.send(Outgoing.call(ownName, Inbox.PATH, Inbox.INTERFACE, "First", Body.EMPTY));
    Received call = inbox.message();
    assertThat(call.expectsReply()).isTrue();
    long[] serials = new long[4000];
    for (int i = 0; i < serials.length; i++) {
      Body body = Inbox.bytes(i % 100 == 0 ? 100_000 : i % 50);
      serials[i] =
          connection.send(
              switch (i % 4) {
                case 0 -> Outgoing.callWithoutReply(ownName, Inbox.PATH, "", "M", body);
                case 1 -> Outgoing.reply(call, body);
                case 2 -> Outgoing.error(call, "org.example.Failed", "number " + i);
                default -> Outgoing.signal(ownName, Inbox.PATH, Inbox.INTERFACE, "M", body);
              });
    }

    for (int i = 0; i < serials.length; i++) {
      Received message = inbox.message();
      assertThat(message.serial()).isEqualTo(serials[i]);
      assertThat(message.kind()).isEqualTo(Kind.values()[i % 4]);
      assertThat(message.sender()).isEqualTo(ownName);
      assertThat(message.expectsReply()).isFalse();
      assertThat(message.errorText()).isEqualTo(i % 4 == 2 ? "number " + i : "");
    }
  }

  @Test
  void aDeadBusIsHeardOfOnceAndARestartedOneCanBeDialed() throws IOException {
    bus.kill();
    assertThat(inbox.cause()).isNotEmpty();
    assertThat(connection.send(Inbox.signal("Late", Body.EMPTY))).isPositive();
    connection.close();

    bus.restart();
    try (Connection again = inbox.dial(bus.address() + ".missing;" + bus.address())) {
      assertThat(inbox.hello(again)).startsWith(":");
    }
  }

  private Received ask(String member, Body body) {
    long serial =
        connection.send(Outgoing.call(glibName, Inbox.PATH, Inbox.INTERFACE, member, body));
    Received answer = inbox.message();
    assertThat(answer.errorName()).as(glib::log).isEmpty();
    assertThat(answer.replySerial()).isEqualTo(serial);
    return answer;
  }

  private static boolean passes(String text) {
    try {
      Variant cell = Variant.parse(text);
      WireTypes.checkType(cell.type());
      return WireTypes.checkValue(cell.type(), cell.value()) > 0;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  private static Body inDeepestPlace(Variant cell) {
    return inDeepestPlace(cell.type(), cell.value());
  }

  private static Body inDeepestPlace(ValueType type, Object value) {
    BodyWriter writer = new BodyWriter();
    int changes = writer.beginArray(8);
    writer.writeByte(0);
    for (int i = 0; i < 3; i++) {
      writer.writeLong(i);
    }
    int cells = writer.beginArray(1);
    writer.writeVariant(type, value);
    writer.endArray(cells);
    writer.endArray(changes);
    return writer.finish("a(ytttav)");
  }
}
