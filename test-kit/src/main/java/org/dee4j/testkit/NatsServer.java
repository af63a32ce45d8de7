package org.dee4j.testkit;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A nats-server of the test's own, on the loopback address. Its port outlasts a restart. */
public final class NatsServer implements AutoCloseable {
  private static final String DEBIANS = "/usr/sbin/nats-server";
  private static final String PROGRAM = Files.exists(Path.of(DEBIANS)) ? DEBIANS : "nats-server";
  private static final Pattern READY =
      Pattern.compile("(?s)client connections on [0-9.]+:(\\d+).*Server is ready");
  private static final int ANY_PORT = -1;

  private final Path folder;
  private final boolean jetStream;
  private int port = ANY_PORT;
  private Child process;

  /** Starts one with JetStream and these further settings. Skips the test if there is none. */
  public NatsServer(Path parent, String settings) throws IOException {
    this(parent, settings, true);
  }

  public NatsServer(Path parent, String settings, boolean jetStream) throws IOException {
    Requirements.require("nats-server", PROGRAM, "--version");
    this.jetStream = jetStream;
    folder = Files.createTempDirectory(parent, "nats");
    configure(settings);
    start();
  }

  public static int freePort() {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public int port() {
    return port;
  }

  public String url() {
    return "nats://127.0.0.1:" + port;
  }

  public Path store() {
    return folder.resolve("store");
  }

  /** Starts it again after a kill, and returns once it listens. */
  public void start() {
    String file = folder.resolve("conf").toString();
    process = new Child(List.of(PROGRAM, "-c", file, "-a", "127.0.0.1", "-p", "" + port));
    await()
        .pollInterval(Duration.ofMillis(10))
        .atMost(Duration.ofMinutes(1))
        .until(() -> !process.isAlive() || READY.matcher(process.log()).find());
    Matcher ready = READY.matcher(process.log());
    if (!ready.find()) {
      throw new IllegalStateException("nats-server has ended: " + process.log());
    }
    port = Integer.parseInt(ready.group(1));
  }

  /** Kills it, and starts it on the same store with other settings. */
  public void restart(String settings) throws IOException {
    kill();
    configure(settings);
    start();
  }

  /** Ends it as a crash would. */
  public void kill() {
    process.close();
  }

  @Override
  public void close() {
    kill();
  }

  private void configure(String settings) throws IOException {
    String storage = jetStream ? "jetstream { store_dir: '" + store() + "' }" : "";
    Files.writeString(folder.resolve("conf"), storage + "\n" + settings + "\n");
  }
}
