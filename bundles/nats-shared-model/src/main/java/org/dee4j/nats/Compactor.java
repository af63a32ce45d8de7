package org.dee4j.nats;

import java.lang.System.Logger.Level;
import java.time.Duration;
import org.dee4j.nats.format.Checkpoint;
import org.dee4j.nats.server.LogStream;
import org.dee4j.nats.server.Trouble;
import org.dee4j.replication.share.internal.Daemons;
import org.dee4j.replication.share.internal.Seat;
import org.dee4j.runtime.internal.Callbacks;
import org.dee4j.sharing.SharingException;
import org.jspecify.annotations.Nullable;

/** Stores snapshots and trims the log, one at a time, on a thread that holds nothing up. */
final class Compactor {
  private static final Duration LAST_SNAPSHOT = Duration.ofSeconds(5);

  private final Seat seat;
  private @Nullable Thread thread;

  Compactor(Seat seat) {
    this.seat = seat;
  }

  void start(LogStream log, LogReader reader) {
    if (thread == null || !thread.isAlive()) {
      long position = reader.position();
      Checkpoint checkpoint = reader.checkpoint();
      thread = Daemons.start("dee4j-nats-snapshot", () -> compact(log, position, checkpoint));
    }
  }

  /** Gives a snapshot that is under way some time to finish. */
  void finish() {
    if (thread != null) {
      Daemons.await(thread, LAST_SNAPSHOT);
    }
  }

  private void compact(LogStream log, long position, Checkpoint checkpoint) {
    try {
      log.compact(position, checkpoint.encode(), checkpoint.mark().encode());
    } catch (Trouble e) {
      report(e, e.isLasting());
    } catch (SharingException | OutOfMemoryError e) {
      report(e, true);
    }
  }

  /** No row is at stake, and another turn will come. */
  private void report(Throwable cause, boolean needsMending) {
    System.getLogger("org.dee4j.nats")
        .log(
            needsMending ? Level.WARNING : Level.INFO,
            seat.options().swarm()
                + ": the log is not trimmed for now: "
                + Callbacks.describe(cause));
  }
}
