package org.dee4j.benchmarks.nats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dee4j.benchmarks.work.Scratch;

/** A {@code nats-server} on the loopback address that nothing else uses. */
final class PrivateServer implements AutoCloseable {
  private static final String DEBIANS = "/usr/sbin/nats-server";
  private static final String LISTENING = "client connections on ";

  private final Scratch store = Scratch.create();
  private final Process process;
  private String url = "";

  /** Returns when the server takes connections. */
  PrivateServer() throws IOException {
    String program = Files.exists(Path.of(DEBIANS)) ? DEBIANS : "nats-server";
    process =
        new ProcessBuilder(
                program, "-a", "127.0.0.1", "-p", "-1", "-js", "-sd", store.folder().toString())
            .start();
    for (String line = ""; !line.contains("Server is ready"); ) {
      line = process.errorReader(UTF_8).readLine();
      if (line == null) {
        throw new IOException("nats-server ended before it listened");
      }
      if (line.contains(LISTENING)) {
        url = "nats://" + line.substring(line.indexOf(LISTENING) + LISTENING.length());
      }
    }
  }

  String url() {
    return url;
  }

  @Override
  public void close() throws IOException {
    process.destroyForcibly().onExit().join();
    store.close();
  }
}
