package org.dee4j.dbus;

import java.lang.System.Logger.Level;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.dee4j.dbus.messages.SwarmName;
import org.dee4j.dbus.swarm.EventLoop;
import org.dee4j.sharing.RejectedEdit;
import org.jspecify.annotations.Nullable;

/** Completes flushes as their edits settle, and sees to it that no rejected edit goes unheard. */
final class Flushes {
  private final SwarmName swarm;
  private final Bulletin bulletin;
  private final Waiters waiters;
  private final List<RejectedEdit> fresh = new ArrayList<>();

  /** What the next flush fails with, since none was waiting when it happened. */
  private @Nullable String unreported;

  private long settledTicket;

  Flushes(SwarmName swarm, EventLoop loop, Duration timeout, Bulletin bulletin) {
    this.swarm = swarm;
    this.bulletin = bulletin;
    this.waiters = new Waiters(loop, timeout, () -> timedOut(timeout));
  }

  static String seconds(Duration duration) {
    return BigDecimal.valueOf(duration.toMillis(), 3).stripTrailingZeros().toPlainString() + " s";
  }

  void add(long ticket, CompletableFuture<Void> future) {
    waiters.add(ticket, future);
    if (unreported != null) {
      waiters.doom(unreported);
      unreported = null;
    }
    waiters.release(settledTicket);
  }

  void rejected(RejectedEdit edit) {
    fresh.add(edit);
  }

  /** Reports the rejections since the last call, and then completes the flushes up to a ticket. */
  void settled(long ticket) {
    if (!fresh.isEmpty()) {
      List<RejectedEdit> edits = List.copyOf(fresh);
      fresh.clear();
      String failure = describe(edits);
      DbusShare.LOG.log(Level.WARNING, failure);
      bulletin.tell(listener -> edits.forEach(listener::rejected));
      if (!waiters.isEmpty()) {
        waiters.doom(failure);
      } else if (unreported == null) {
        unreported = failure;
      }
    }
    settledTicket = ticket;
    waiters.release(ticket);
  }

  void fail(String failure) {
    waiters.fail(failure);
  }

  private String describe(List<RejectedEdit> edits) {
    RejectedEdit first = edits.get(0);
    return "%s of %s %s: %s"
        .formatted(
            edits.size() == 1 ? "an edit" : edits.size() + " edits",
            swarm,
            first.isInDoubt() ? "had an unknown outcome" : "did not hold",
            first.reason());
  }

  private String timedOut(Duration timeout) {
    return "the leader of %s has not taken the edits after %s (%s); they keep waiting"
        .formatted(
            swarm, seconds(timeout), bulletin.status().problem().orElse("it does not answer"));
  }
}
