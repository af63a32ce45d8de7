package org.dee4j.replication.share.internal;

import static java.util.stream.Collectors.joining;

import java.lang.System.Logger.Level;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.dee4j.model.Schema;
import org.dee4j.sharing.RejectedEdit;
import org.jspecify.annotations.Nullable;

/** Completes flushes as their edits settle, and sees to it that no rejected edit goes unheard. */
final class Flushes {
  /** Comes before every ticket. */
  static final long NO_TICKET = -1;

  private static final int EXCERPT_LENGTH = 80;

  private final String swarm;
  private final Bulletin bulletin;
  private final Waiters waiters;
  private final Waiters last;
  private final List<RejectedEdit> fresh = new ArrayList<>();

  /** What the next flush fails with, since none that waited stood for the rejected edits. */
  private @Nullable String unreported;

  private long unreportedTicket;
  private @Nullable String freshOfSchema;
  private long freshTicket;
  private long settledTicket = NO_TICKET;
  private volatile @Nullable Failure lastFailure;

  /** An object of its own each time, so that a flush can tell whether there has been another. */
  static final class Failure {
    private final String message;

    private Failure(String message) {
      this.message = message;
    }
  }

  Flushes(String swarm, EventLoop loop, Duration timeout, Bulletin bulletin, Runnable onTimeout) {
    this.swarm = swarm;
    this.bulletin = bulletin;
    this.last = new Waiters(loop, timeout, () -> timedOut(timeout));
    this.waiters =
        new Waiters(
            loop,
            timeout,
            () -> {
              loop.post(onTimeout);
              return timedOut(timeout);
            });
  }

  static String seconds(Duration duration) {
    return BigDecimal.valueOf(duration.toMillis(), 3).stripTrailingZeros().toPlainString() + " s";
  }

  /** Call it under the model's lock when sealing, and pass the result to {@link #add}. */
  @Nullable Failure lastFailure() {
    return lastFailure;
  }

  /** A flush also fails for a rejection that came while it was on its way here. */
  void add(long ticket, @Nullable Failure atSealing, CompletableFuture<Void> future) {
    Failure latest = lastFailure;
    waiters.add(
        ticket, future, latest != null && latest != atSealing ? latest.message : unreported);
    // One that was sealed before the rejected edits were made leaves them for the next to report.
    if (latest == atSealing || ticket >= unreportedTicket) {
      unreported = null;
    }
    waiters.release(settledTicket);
  }

  /** For a share's last flush, of which no user hears, so that it reports nothing. */
  void addLast(long ticket, CompletableFuture<Void> future) {
    last.add(ticket, future, null);
    last.release(settledTicket);
  }

  /** What the next flush would fail with. */
  @Nullable String unreported() {
    return unreported;
  }

  /** Takes over what the model's last share had yet to report. */
  void inherit(@Nullable String failure) {
    unreported = failure;
  }

  void rejected(RejectedEdit edit, long ticket) {
    fresh.add(edit);
    freshTicket = Math.max(freshTicket, ticket);
  }

  void schemaRejected(Schema schema, String reason, long ticket) {
    freshOfSchema = "the schema %s of %s did not hold: %s".formatted(schema, swarm, reason);
    freshTicket = Math.max(freshTicket, ticket);
  }

  /** Reports the rejections since the last call, and then completes the flushes up to a ticket. */
  void settled(long ticket) {
    if (!fresh.isEmpty() || freshOfSchema != null) {
      List<RejectedEdit> edits = List.copyOf(fresh);
      fresh.clear();
      String failure =
          Stream.of(edits.isEmpty() ? null : describe(edits), freshOfSchema)
              .filter(Objects::nonNull)
              .collect(joining("; "));
      freshOfSchema = null;
      ReplicatedShare.LOG.log(Level.WARNING, failure);
      bulletin.tell(listener -> edits.forEach(listener::rejected));
      lastFailure = new Failure(failure);
      waiters.doom(failure);
      if (!waiters.covers(freshTicket)) {
        unreported = unreported == null ? failure : unreported;
        unreportedTicket = freshTicket;
      }
    }
    settledTicket = ticket;
    waiters.release(ticket);
    last.release(ticket);
  }

  void fail(String failure) {
    waiters.fail(failure);
  }

  private String describe(List<RejectedEdit> edits) {
    RejectedEdit first = edits.get(0);
    return "%s of %s %s: %s (%s %s)"
        .formatted(
            edits.size() == 1 ? "an edit" : edits.size() + " edits",
            swarm,
            first.isInDoubt() ? "had an unknown outcome" : "did not hold",
            first.reason(),
            first.kind().name().toLowerCase(Locale.ROOT),
            excerpt(first.values()));
  }

  private static String excerpt(List<Object> values) {
    String text = values.toString();
    return text.codePoints()
            .limit(EXCERPT_LENGTH)
            .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
        + (text.length() > EXCERPT_LENGTH ? "..." : "");
  }

  private String timedOut(Duration timeout) {
    return "the swarm %s has not taken the edits after %s (%s); they keep waiting"
        .formatted(
            swarm, seconds(timeout), bulletin.status().problem().orElse("it does not answer"));
  }
}
