package org.dee4j.nats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.dee4j.dbus.rig.Requirements;

/** A nats-server of the test's own, on the loopback address. */
final class NatsServer implements AutoCloseable {
  private static final String DEBIANS = "/usr/sbin/nats-server";
  private static final String PROGRAM = Files.exists(Path.of(DEBIANS)) ? DEBIANS : "nats-server";

  final int port = freePort();

  private final Path folder;
  private Process process;

  /** Starts one with JetStream and these further settings. */
  NatsServer(Path parent, String settings) throws IOException {
    this(parent, settings, true);
  }

  NatsServer(Path parent, String settings, boolean jetStream) throws IOException {
    Requirements.require("nats-server", PROGRAM, "--version");
    folder = Files.createTempDirectory(parent, "nats");
    Files.writeString(
        folder.resolve("conf"),
        "listen: 127.0.0.1:%d\n%s\n%s\n"
            .formatted(
                port, jetStream ? "jetstream { store_dir: '" + store() + "' }" : "", settings));
    start();
  }

  static int freePort() {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String url() {
    return "nats://127.0.0.1:" + port;
  }

  Path store() {
    return folder.resolve("store");
  }

  void start() throws IOException {
    Path log = folder.resolve("log");
    process =
        new ProcessBuilder(PROGRAM, "-c", folder.resolve("conf").toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    await()
        .pollInterval(Duration.ofMillis(10))
        .atMost(Duration.ofSeconds(30))
        .until(() -> !process.isAlive() || Files.readString(log).contains("Server is ready"));
    assertThat(process.isAlive()).as(Files.readString(log)).isTrue();
  }

  /** Ends it as a crash would. */
  void kill() {
    process.destroyForcibly().onExit().join();
  }

  @Override
  public void close() {
    kill();
  }
}
