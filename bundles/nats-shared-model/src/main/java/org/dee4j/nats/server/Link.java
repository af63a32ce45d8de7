package org.dee4j.nats.server;

import io.nats.client.JetStreamApiException;
import io.nats.client.JetStreamSubscription;
import io.nats.client.Message;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.dee4j.sharing.NatsOptions;
import org.jspecify.annotations.Nullable;

/**
 * Reads a swarm's log with no gap and no repeat, over as many connections as that takes. It runs on
 * a thread of its own until it is closed.
 */
public final class Link implements Runnable {
  private static final Duration POLL = Duration.ofMillis(100);
  private static final long FIRST_PAUSE_MILLIS = 50;
  private static final long LONGEST_PAUSE_MILLIS = 2_000;

  /** Hears from the link's thread, which it may hold up. */
  public interface Events {
    /**
     * Forget what was read: the log goes on after this message, from a snapshot or from nothing.
     */
    void startsOver(long log, long sequence, Optional<byte[]> snapshot);

    /** Messages can be appended. */
    void attached(LogStream log);

    void received(long sequence, byte[] message);

    /** What was appended and has not been read back may be lost. */
    void detached(Trouble cause);

    /** The link has ended for something unforeseen, such as a snapshot too large for the heap. */
    void failed(Throwable cause);
  }

  private final String swarm;
  private final NatsOptions options;
  private final Events events;
  private final BooleanSupplier replacesRows;
  private final CountDownLatch closed = new CountDownLatch(1);
  private Collection<String> discovered = List.of();
  private long pauseMillis = FIRST_PAUSE_MILLIS;
  private long identity;
  private long position;

  /**
   * The last message that the server did not have when it was asked for those after the position.
   */
  private long skippedThrough;

  /** The message at the position, by which to see that a server has not lost its last writes. */
  private byte @Nullable [] lastMessage;

  /** {@code replacesRows} tells whether the reader can do without messages that are lost. */
  public Link(String swarm, NatsOptions options, BooleanSupplier replacesRows, Events events) {
    this.swarm = swarm;
    this.options = options;
    this.replacesRows = replacesRows;
    this.events = events;
  }

  /** Has the thread end soon. */
  public void close() {
    closed.countDown();
  }

  @Override
  public void run() {
    try {
      do {
        try (Line line = new Line(options, discovered)) {
          use(line);
        } catch (Trouble trouble) {
          events.detached(trouble);
        }
        pauseMillis = Math.min(2 * pauseMillis, LONGEST_PAUSE_MILLIS);
      } while (!closed.await(pauseMillis, TimeUnit.MILLISECONDS));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (RuntimeException | Error e) {
      events.failed(e);
    }
  }

  private void use(Line line) throws Trouble, InterruptedException {
    try {
      while (closed.getCount() > 0) {
        LogStream log = new LogStream(line, swarm, options);
        if (!canResume(log)) {
          startOver(log);
        }
        JetStreamSubscription subscription = log.subscribeAfter(position);
        events.attached(log);
        follow(line, log, subscription);
        subscription.unsubscribe();
      }
    } catch (IOException | JetStreamApiException | RuntimeException e) {
      throw line.failed(e);
    } finally {
      discovered = line.connection().getServers();
    }
  }

  private boolean canResume(LogStream log) throws IOException, JetStreamApiException {
    if (log.identity() != identity
        || position < missingThrough(log)
        || position > log.lastSequence()) {
      return false;
    }
    return lastMessage == null
        || position == log.trimmedThrough()
        || Arrays.equals(log.read(position), lastMessage);
  }

  private long missingThrough(LogStream log) {
    return Math.max(log.trimmedThrough(), log.identity() == identity ? skippedThrough : 0);
  }

  private void startOver(LogStream log)
      throws IOException, JetStreamApiException, InterruptedException, Trouble {
    long missing = missingThrough(log);
    OptionalLong held = missing == 0 ? OptionalLong.empty() : log.snapshots().holding(missing);
    if (missing > 0 && held.isEmpty() && !replacesRows.getAsBoolean()) {
      throw Trouble.lasting(
          ("the stream %s has lost its messages up to %d, and no snapshot holds them; share a"
                  + " model as the owner to start again")
              .formatted(log.name(), missing));
    }
    Optional<byte[]> snapshot =
        held.isEmpty() ? Optional.empty() : Optional.of(log.snapshots().get(held.getAsLong()));
    long start = held.orElse(missing == 0 ? 0 : log.lastSequence());
    skippedThrough = 0;
    identity = log.identity();
    position = start;
    lastMessage = null;
    events.startsOver(identity, position, snapshot);
  }

  /** Returns when the link is closed, or when the next message has been trimmed off. */
  private void follow(Line line, LogStream log, JetStreamSubscription subscription)
      throws Trouble, InterruptedException {
    while (closed.getCount() > 0) {
      line.check();
      Message message = subscription.nextMessage(POLL);
      if (message != null) {
        long sequence = message.metaData().streamSequence();
        if (sequence != position + 1) {
          skippedThrough = message.metaData().consumerSequence() == 1 ? sequence - 1 : 0;
          return;
        }
        lastMessage = message.getData();
        events.received(++position, lastMessage);
        if (position > log.lastSequence()) {
          pauseMillis = FIRST_PAUSE_MILLIS;
        }
      }
    }
  }
}
