package org.dee4j.testkit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A dbus-daemon of the test's own, with the limits of a session bus and no services. */
public final class Bus implements AutoCloseable {
  private static final String CONFIGURATION =
      """
      <busconfig>
        <type>session</type>
        <listen>%s</listen>
        <auth>EXTERNAL</auth>
        <policy context="default">
          <allow own="*"/>
          <allow send_destination="*" eavesdrop="true"/>
          <allow eavesdrop="true"/>
        </policy>
        <limit name="max_message_size">1000000000</limit>
        <limit name="max_incoming_bytes">1000000000</limit>
        <limit name="max_outgoing_bytes">1000000000</limit>
        <limit name="max_replies_per_connection">50000</limit>
        <limit name="max_match_rules_per_connection">50000</limit>
      </busconfig>
      """;

  private final Path folder;
  private Child daemon;

  /** Returns once the daemon listens. Skips the test if there is none to start. */
  public Bus() {
    Requirements.dbusDaemon();
    try {
      folder = Files.createTempDirectory("dee4j-bus");
      Files.writeString(configuration(), CONFIGURATION.formatted(address()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    daemon = launch();
  }

  /** It stays the same through a restart. */
  public String address() {
    return "unix:path=" + socket();
  }

  /** Ends the daemon as a crash would, leaving its socket file. */
  public void kill() {
    daemon.kill();
  }

  /** Kills the daemon if it lives, and starts another at the same address. */
  public void restart() {
    daemon.close();
    delete(socket());
    daemon = launch();
  }

  @Override
  public void close() {
    daemon.close();
    List.of(socket(), configuration(), folder).forEach(Bus::delete);
  }

  private Child launch() {
    String file = "--config-file=" + configuration();
    Child started = new Child(List.of("dbus-daemon", file, "--nofork", "--print-address"));
    started.readLine();
    return started;
  }

  private Path socket() {
    return folder.resolve("socket");
  }

  private Path configuration() {
    return folder.resolve("bus.conf");
  }

  private static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
