package org.dee4j.console;

import java.io.IOException;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.ServerSocketChannel;
import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.locks.LockSupport;

/** {@code serve}: gives each client of a socket a session of its own. */
final class Server {
  private static final System.Logger LOG = System.getLogger("org.dee4j.console");
  private static final Duration PAUSE_AFTER_FAILURE = Duration.ofSeconds(1);

  private Server() {}

  /** Returns when the launcher closes the socket. */
  static void run(Host host, ServerSocketChannel socket) {
    Executor threads = task -> new Thread(task, "dee4j attach").start();
    LOG.log(System.Logger.Level.INFO, "serving as process " + ProcessHandle.current().pid());
    while (true) {
      try {
        threads.execute(new Attachment(host, new Link(socket.accept()), threads)::serve);
      } catch (ClosedChannelException e) {
        return;
      } catch (IOException | OutOfMemoryError e) {
        // Descriptors, threads or memory have run out. The models are worth waiting for more.
        LOG.log(System.Logger.Level.WARNING, "cannot take a client: " + Messages.describe(e));
        LockSupport.parkNanos(PAUSE_AFTER_FAILURE.toNanos());
      }
    }
  }
}
