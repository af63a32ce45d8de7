package org.dee4j.dbus.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Both ends of a connection, on both kinds of socket. No test may leave a thread or a socket. */
@Timeout(120)
@ParameterizedClass
@ValueSource(strings = {"path", "abstract"})
class ConnectionTest {
  private static final Outgoing SMALL = Inbox.signal("Small", Body.EMPTY);
  private static final Outgoing LARGE = Inbox.signal("Large", Inbox.bytes(4 << 20));

  @Parameter private String kind;
  @TempDir private Path folder;

  private final Inbox server = new Inbox();
  private final Inbox client = new Inbox();
  private volatile CompletableFuture<Void> serverMayGoOn = CompletableFuture.completedFuture(null);
  private String address;
  private PrivateListener listener;
  private Set<Thread> threadsBefore;
  private Set<String> socketsBefore;

  @BeforeEach
  void listen() throws IOException {
    address = "unix:" + kind + "=" + folder.resolve(UUID.randomUUID().toString());
    // The JDK keeps a socket of its own from its first use of one.
    assertThatIOException().isThrownBy(() -> client.dial(address)).withMessageContaining(address);
    threadsBefore = Thread.getAllStackTraces().keySet();
    socketsBefore = socketsAndPipes();
    Receiver gated =
        new Receiver() {
          @Override
          public void received(Connection connection, Received message) {
            server.received(connection, message);
            serverMayGoOn.join();
          }

          @Override
          public void closed(Connection connection, String cause) {
            server.closed(connection, cause);
          }
        };
    listener = PrivateListener.listen(address, true, 64 << 20, gated);
  }

  @AfterEach
  void nothingIsLeft() {
    serverMayGoOn.complete(null);
    listener.close();
    await()
        .untilAsserted(
            () -> {
              assertThat(Thread.getAllStackTraces().keySet())
                  .filteredOn(thread -> thread.getName().startsWith("dee4j-dbus-"))
                  .isSubsetOf(threadsBefore);
              assertThat(socketsAndPipes()).isSubsetOf(socketsBefore);
            });
  }

  @Test
  void messagesFromManyThreadsArriveInTheOrderOfTheirSerials() throws IOException {
    try (Connection dialed = client.dial(address)) {
      dialed.send(SMALL);
      Connection accepted = server.next().connection();
      IntStream.range(0, 3000)
          .parallel()
          .mapToObj(i -> i % 1000 == 0 ? LARGE : SMALL)
          .forEach(message -> List.of(dialed, accepted).forEach(end -> end.send(message)));

      for (int serial = 1; serial <= 3000; serial++) {
        assertThat(server.message().serial()).isEqualTo(serial + 1);
        assertThat(client.message().serial()).isEqualTo(serial);
      }
    }
  }

  @Test
  void whatWasSentBeforeClosingArrivesBeforeTheEnd() throws IOException {
    Outgoing message = Inbox.signal("Data", Inbox.bytes(3000));
    for (int round = 0; round < 20; round++) {
      try (Connection dialed = client.dial(address)) {
        dialed.send(SMALL);
        try (Connection accepted = server.next().connection()) {
          IntStream.range(0, 100).forEach(i -> accepted.send(message));
        }

        IntStream.range(0, 100).forEach(i -> client.message());
        assertThat(client.cause()).isEqualTo("the peer closed the connection");
        assertThat(server.cause()).isEqualTo(SocketConnection.CLOSED_HERE);
      }
    }
  }

  @Test
  void closingWakesABlockedSender() throws IOException {
    Connection dialed = dialStuckServer(Duration.ofDays(1));
    Thread sender = new Thread(() -> dialed.send(LARGE));
    sender.start();
    await()
        .until(
            () ->
                Stream.of(sender.getStackTrace())
                    .anyMatch(frame -> frame.getMethodName().equals("awaitWritable")));

    dialed.close();
    await().until(() -> !sender.isAlive());
    assertThat(client.cause()).isEqualTo(SocketConnection.CLOSED_HERE);
  }

  @Test
  void aPeerThatAcceptsNothingIsGivenUp() throws IOException {
    dialStuckServer(Duration.ofSeconds(2)).send(LARGE);

    assertThat(client.cause()).contains("accepted no data");
  }

  @Test
  void aSendersInterruptIsKeptAndHarmsNothing() throws IOException {
    try (Connection dialed = client.dial(address)) {
      Thread.currentThread().interrupt();
      dialed.send(LARGE);

      assertThat(Thread.interrupted()).isTrue();
      assertThat(server.message().member()).isEqualTo("Large");
    }
  }

  @Test
  void aSilentServerFailsTheDial() throws IOException {
    listener.close();
    BoundSocket silent = BoundSocket.bind(Addresses.parse(address).get(0));
    try {
      assertThatIOException()
          .isThrownBy(() -> Dialer.dial(address, Duration.ofMillis(100), client))
          .withMessageContaining("did not answer within 100 ms");
      assertThat(client.isEmpty()).isTrue();
    } finally {
      silent.close();
    }
  }

  private Connection dialStuckServer(Duration timeout) throws IOException {
    serverMayGoOn = new CompletableFuture<>();
    Connection dialed = Dialer.dial(address, timeout, client);
    dialed.send(SMALL);
    server.message();
    return dialed;
  }

  private static Set<String> socketsAndPipes() throws IOException {
    Set<String> open = new HashSet<>();
    Path descriptors = Path.of("/proc/self/fd");
    try (Stream<Path> links = Files.exists(descriptors) ? Files.list(descriptors) : Stream.of()) {
      for (Path link : links.toList()) {
        try {
          open.add(link.getFileName() + " " + Files.readSymbolicLink(link));
        } catch (NoSuchFileException closedMeanwhile) {
          continue;
        }
      }
    }
    open.removeIf(target -> !target.matches("\\d+ (socket|pipe|anon_inode):.*"));
    return open;
  }
}
