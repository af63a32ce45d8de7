package org.dee4j.dbus.wire;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.net.BindException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Random;
import java.util.UUID;
import org.dee4j.dbus.wire.PrivateListener.Terms;
import org.dee4j.testkit.Child;
import org.dee4j.testkit.Requirements;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class PrivateListenerTest {
  private static final int BACKLOG = 1 << 20;
  private static final Outgoing HELLO = Inbox.signal("Hello", Body.EMPTY);

  private final String address = Addresses.abstractSocket("dee4j test " + UUID.randomUUID());
  private final Inbox server = new Inbox();
  @AutoClose private PrivateListener listener;

  @BeforeEach
  void listen() throws IOException {
    listener = PrivateListener.listen(address, true, BACKLOG, server);
  }

  @Test
  void glibGetsInAndTakesAMessageLargerThanTheBacklog() {
    Requirements.glib();
    try (Child glib = Child.python(getClass(), "glib-echo.py", "private", address)) {
      glib.readLine();
      Connection client = server.next().connection();
      Body body = Inbox.bytes(3 * BACKLOG);
      client.send(Outgoing.call("", Inbox.PATH, Inbox.INTERFACE, "Echo", body));

      assertThat(Inbox.same(server.message().body(), body)).isTrue();
    }
  }

  @Test
  void onlyTheIdentityThatTheKernelReportsIsAccepted() throws IOException {
    try (RawClient client = new RawClient(address)) {
      assertThat(client.ask("\0AUTH ANONYMOUS")).isEqualTo("REJECTED EXTERNAL");
      assertThat(client.ask("AUTH EXTERNAL " + hex(LocalUser.id() + 1))).startsWith("REJECTED");
      assertThat(client.ask("AUTH EXTERNAL " + hex(LocalUser.id()))).matches("OK [0-9a-f]{32}");
      assertThat(client.ask("NEGOTIATE_UNIX_FD")).isEqualTo("ERROR");
      assertThat(client.ask("CANCEL")).startsWith("REJECTED");
      assertThat(client.ask("BEGIN")).isEmpty();
    }
    assertThat(server.isEmpty()).isTrue();
  }

  @Test
  void anIdentityIsJudgedWithAllThatFollowsIt() throws IOException {
    try (RawClient client = new RawClient(address)) {
      assertThat(client.ask("\0AUTH EXTERNAL")).isEqualTo("DATA");
      assertThat(client.ask("DATA  " + hex(LocalUser.id() + 1))).startsWith("REJECTED");
      assertThat(client.ask("AUTH EXTERNAL")).isEqualTo("DATA");
      assertThat(client.ask("DATA " + hex(LocalUser.id()) + " 30")).startsWith("REJECTED");
    }
  }

  @Test
  void aUserWhoIsNotAdmittedIsTurnedAway() throws IOException {
    long self = LocalUser.id();
    relisten(new Terms(user -> user != self, Inbox.PATIENCE, BACKLOG));

    assertThatIOException()
        .isThrownBy(() -> new Inbox().dial(address))
        .withMessageContaining("did not let us in");
    assertThat(server.isEmpty()).isTrue();
  }

  @Test
  void aSilentClientHoldsUpNobody() throws IOException {
    relisten(new Terms(user -> true, Duration.ofDays(1), BACKLOG));
    try (RawClient silent = new RawClient(address);
        Connection other = new Inbox().dial(address)) {
      other.send(HELLO);
      assertThat(server.message().member()).isEqualTo("Hello");

      listener.close();
      assertThat(silent.readLine()).isEmpty();
    }
  }

  @Test
  void aHandshakeIsBoundedInLengthAndInTime() throws IOException {
    relisten(new Terms(user -> true, Duration.ofDays(1), BACKLOG));
    try (RawClient rambling = new RawClient(address)) {
      rambling.write("\0" + "A".repeat(2000));
      assertThat(rambling.readLine()).isEmpty();
    }
    relisten(new Terms(user -> true, Duration.ofMillis(50), BACKLOG));
    try (RawClient silent = new RawClient(address)) {
      assertThat(silent.readLine()).isEmpty();
    }
  }

  @Test
  void aClientThatStopsReadingIsDroppedWithoutBlockingTheSender() throws IOException {
    try (RawClient deaf = RawClient.authenticated(address)) {
      deaf.write(RawClient.frame(HELLO));
      Connection client = server.next().connection();
      Outgoing message = Inbox.signal("Data", Inbox.bytes(10_000));
      for (int i = 0; i < 2000; i++) {
        client.send(message);
      }

      assertThat(server.cause()).contains("backlog");
    }
  }

  @Test
  void anOversizedMessageClosesOnlyItsConnection() throws IOException {
    try (Connection other = new Inbox().dial(address);
        RawClient client = RawClient.authenticated(address)) {
      ByteBuffer frame = ByteBuffer.wrap(RawClient.frame(HELLO)).order(ByteOrder.LITTLE_ENDIAN);
      client.write(frame.putInt(Header.BODY_LENGTH_AT, WireTypes.MAX_MESSAGE_BYTES).array());
      assertThat(server.cause()).contains("128 MiB");

      other.send(HELLO);
      assertThat(server.message().member()).isEqualTo("Hello");
    }
  }

  @Test
  void aDamagedFrameEndsItsConnectionWithACause() throws IOException {
    Random random = new Random(4);
    int malformed = 0;
    for (int i = 0; i < 200; i++) {
      byte[] frame = RawClient.frame(Inbox.signal("Data", Inbox.bytes(4)));
      frame[random.nextInt(frame.length)] = (byte) random.nextInt();
      try (RawClient client = RawClient.authenticated(address)) {
        client.write(frame);
      }
      Inbox.Event event = server.next();
      String cause = event.cause() == null ? server.cause() : event.cause();
      assertThat(cause).containsAnyOf("malformed", "peer closed");
      malformed += cause.contains("malformed") ? 1 : 0;
    }
    assertThat(malformed).isGreaterThan(50);
  }

  @Test
  void aLiveServerKeepsItsAddress(@TempDir Path folder) throws IOException {
    String path = "unix:path=" + folder.resolve("socket");
    try (PrivateListener first = PrivateListener.listen(path, true, BACKLOG, server)) {
      for (String taken : new String[] {address, path}) {
        assertThatExceptionOfType(BindException.class)
            .isThrownBy(() -> PrivateListener.listen(taken, true, BACKLOG, new Inbox()));
        try (Connection client = new Inbox().dial(taken)) {
          client.send(HELLO);
          assertThat(server.message().member()).isEqualTo("Hello");
        }
        server.cause();
      }
      first.close();
      assertThat(folder).isEmptyDirectory();
    }
  }

  @Test
  void aStaleSocketIsReplacedButNoOtherFile(@TempDir Path folder) throws IOException {
    Path stale = folder.resolve("stale");
    try (ServerSocketChannel crashed = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
      crashed.bind(UnixDomainSocketAddress.of(stale));
    }
    PrivateListener.listen("unix:path=" + stale, true, BACKLOG, server).close();
    assertThat(stale).doesNotExist();

    Path notes = Files.writeString(folder.resolve("notes"), "keep");
    for (Path file : new Path[] {notes, folder.resolve("missing/socket")}) {
      assertThatIOException()
          .isThrownBy(() -> PrivateListener.listen("unix:path=" + file, true, BACKLOG, server))
          .isNotInstanceOf(BindException.class);
    }
    assertThat(notes).hasContent("keep");
  }

  private void relisten(Terms terms) throws IOException {
    listener.close();
    listener = PrivateListener.listen(address, terms, server);
  }

  private static String hex(long user) {
    return HexFormat.of().formatHex(Long.toString(user).getBytes(US_ASCII));
  }
}
