package org.dee4j.benchmarks.sharing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.UUID;

/** A {@code dbus-daemon} that nothing else uses. */
public final class PrivateBus implements AutoCloseable {
  private final String address = "unix:abstract=dee4j-bench-" + UUID.randomUUID();
  private final Process daemon;

  /** Returns when the bus takes connections. */
  public PrivateBus() throws IOException {
    daemon =
        new ProcessBuilder(
                "dbus-daemon", "--session", "--nofork", "--print-address", "--address=" + address)
            .redirectError(Redirect.DISCARD)
            .start();
    if (daemon.inputReader(UTF_8).readLine() == null) {
      throw new IOException("dbus-daemon ended before it listened at " + address);
    }
  }

  String address() {
    return address;
  }

  /** Makes this the only bus that a process can find. */
  public ProcessBuilder confine(ProcessBuilder process) {
    process.environment().put("DBUS_SESSION_BUS_ADDRESS", address);
    process.environment().remove("XDG_RUNTIME_DIR");
    return process;
  }

  @Override
  public void close() {
    daemon.destroy();
    daemon.onExit().join();
  }
}
