package org.dee4j.nats;

import static java.util.Objects.requireNonNull;

import java.security.SecureRandom;
import java.time.Duration;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.dee4j.model.Schema;
import org.dee4j.nats.LogReader.Outcome;
import org.dee4j.nats.format.Checkpoint;
import org.dee4j.nats.format.Entry;
import org.dee4j.nats.format.Part;
import org.dee4j.nats.server.Link;
import org.dee4j.nats.server.LogStream;
import org.dee4j.nats.server.Trouble;
import org.dee4j.replication.internal.Replica;
import org.dee4j.replication.internal.Submission;
import org.dee4j.replication.share.internal.Daemons;
import org.dee4j.replication.share.internal.LockedReplica;
import org.dee4j.replication.share.internal.Seat;
import org.dee4j.replication.share.internal.Transport;
import org.dee4j.runtime.internal.Callbacks;
import org.dee4j.sharing.ShareOptions;
import org.dee4j.sharing.SharingException;
import org.jspecify.annotations.Nullable;

/**
 * One peer of a swarm on NATS. On each connection it reads the log to its end, settles whose rows
 * prevail, and only then sends the edits that the log lacks. An edit is safe when it is read back.
 */
final class LogPeer implements Transport {
  private static final String LEADER = "JetStream";
  private static final Duration POLITE_HANG_UP = Duration.ofMillis(500);
  private static final Duration HANG_UP = Duration.ofSeconds(3);

  private final Seat seat;
  private final LockedReplica replica;
  private final long self;
  private final Admission admission;
  private final Compactor compactor;
  private final Link link;

  /** Trouble since edits last got through. A full stream, say, can be read again and again. */
  private final Set<String> reported = new HashSet<>();

  private volatile boolean replacesRows;
  private @Nullable Thread linkThread;
  private @Nullable LogReader reader;
  private @Nullable Publisher publisher;
  private long lastSerial;
  private boolean inStep;
  private boolean needsSnapshot;
  private boolean hasLeft;

  LogPeer(Seat seat) {
    SecureRandom random = new SecureRandom();
    this.seat = seat;
    this.replica = seat.replica();
    this.self = random.nextLong() | 1;
    this.admission = new Admission(seat, self, random::nextLong);
    this.compactor = new Compactor(seat);
    this.replacesRows = seat.claimsSwarm();
    ShareOptions options = seat.options();
    this.link =
        new Link(options.swarm(), options.nats().orElseThrow(), () -> replacesRows, new OntoLoop());
  }

  @Override
  public void connect() {
    linkThread = Daemons.start("dee4j-nats-" + seat.options().swarm(), link);
  }

  @Override
  public void send() {
    if (inStep) {
      send(false);
    }
  }

  /** What is lost on the way shows sooner, as a stall. */
  @Override
  public void resynchronize() {}

  @Override
  public void leave() {
    hasLeft = true;
    dropPublisher();
    compactor.finish();
    link.close();
    if (linkThread != null) {
      Daemons.await(linkThread, POLITE_HANG_UP);
      // It may be waiting for a server that does not answer.
      linkThread.interrupt();
      Daemons.await(linkThread, HANG_UP);
    }
  }

  private void startOver(long log, long sequence, Optional<byte[]> snapshot) {
    dropPublisher();
    try {
      reader =
          new LogReader(
              replica,
              sequence,
              snapshot.map(Checkpoint::decode).orElseGet(() -> Checkpoint.blank(log)));
    } catch (IllegalArgumentException e) {
      throw new SharingException(
          "the snapshot of " + seat.options().swarm() + " is damaged: " + e.getMessage(), e);
    }
    // Others cannot read on past messages that are lost.
    needsSnapshot = snapshot.isEmpty() && sequence > 0;
  }

  private void attach(LogStream log) {
    renewPublisher(log);
    if (seat.bulletin().status().self().isEmpty()) {
      seat.bulletin().connected(nameOf(self));
    }
    seat.bulletin().unsynchronized(null, "it is reading the log");
    settle();
  }

  private void detach(Trouble cause) {
    if (seat.isAwaited() && cause.isLasting()) {
      throw new SharingException(cause.getMessage());
    }
    if (!seat.isAwaited() && (inStep || cause.isLasting()) && reported.add(cause.getMessage())) {
      seat.complain(cause.getMessage() + "; edits wait meanwhile");
    }
    dropPublisher();
    seat.bulletin().disconnected(cause.getMessage());
  }

  private void receive(long sequence, byte[] message) {
    LogReader log = requireNonNull(reader);
    Publisher own = requireNonNull(publisher);
    log.advance(sequence, message.length);
    boolean isOwn = false;
    Outcome outcome = Outcome.NOTHING;
    try {
      Part part = Part.decode(message);
      isOwn = own.readBack(part);
      outcome = log.take(part);
    } catch (IllegalArgumentException e) {
      if (isOwn) {
        throw e;
      }
      seat.complain(
          "ignored message %d of the stream %s: %s"
              .formatted(sequence, own.log().name(), e.getMessage()));
    }
    if ((inStep && log.isApart()) || (isOwn && outcome == Outcome.GAP)) {
      renewPublisher(own.log());
    } else if (isOwn) {
      send();
    }
    settle();
    if (outcome == Outcome.TAKEN && log.growth().isTurn(log.ledger().rowBytes()) && isOwn) {
      compactor.start(own.log(), log);
    }
  }

  /** Gets in step, once the log is read and no replacement is under way. */
  private void settle() {
    LogReader log = requireNonNull(reader);
    Publisher own = requireNonNull(publisher);
    if (inStep || !own.isIdle() || log.position() < own.log().lastSequence()) {
      return;
    }
    long identity = own.log().identity();
    if (log.isApart()) {
      Optional<Entry.Replacement> rows = admission.decide(identity, log.ledger(), log.soleWriter());
      if (rows.isPresent()) {
        own.add(rows.get()::encode);
        return;
      }
      log.merge();
    }
    inStep = true;
    replacesRows = false;
    admission.inStep(identity, log.soleWriter());
    announceRole(log.soleWriter());
    send(true);
    if (needsSnapshot || log.growth().isOverdue()) {
      needsSnapshot = false;
      compactor.start(own.log(), log);
    }
  }

  private void announceRole(long soleWriter) {
    if (soleWriter == Entry.ANY_WRITER) {
      seat.inStep(LEADER, seat.options().isLeaderWritable() && seat.options().isJoiner());
    } else {
      seat.inStep(soleWriter == self ? null : nameOf(soleWriter), true);
    }
  }

  private void send(boolean again) {
    Publisher own = requireNonNull(publisher);
    long soleWriter = requireNonNull(reader).soleWriter();
    if (soleWriter != Entry.ANY_WRITER && soleWriter != self) {
      replica.run(LogPeer::rejectWaiting);
      return;
    }
    List<Submission> due =
        replica.get(
            locked -> {
              if (!own.isBusy()) {
                seat.sealIfAutomatic(locked);
              }
              return again ? allWaiting(locked) : locked.submissions(false);
            });
    long history = replica.revision().history();
    for (Submission submission : due) {
      Schema columns = requireNonNull(replica.schema());
      own.add(() -> Entry.Edits.encode(history, submission, columns));
    }
    if (own.isIdle()) {
      reported.clear();
    }
  }

  /** Such edits were made before the mode was known, or came in by another share. */
  private static void rejectWaiting(Replica locked) {
    if (locked.seal() != locked.settledTicket()) {
      locked.rejectAll("the model is leader-writable");
    }
  }

  private static List<Submission> allWaiting(Replica locked) {
    List<Submission> all = locked.submissions(true);
    if (all.isEmpty()
        || all.get(0).number() == locked.ledger().lastNumber(all.get(0).writer()) + 1) {
      return all;
    }
    locked.renumber();
    return locked.submissions(true);
  }

  private void renewPublisher(LogStream log) {
    dropPublisher();
    publisher = new Publisher(log, self, lastSerial);
  }

  private void dropPublisher() {
    inStep = false;
    if (publisher != null) {
      lastSerial = publisher.lastSerial();
      publisher = null;
    }
  }

  private static String nameOf(long peer) {
    return HexFormat.of().toHexDigits(peer);
  }

  /** Passes the link's events to the loop, in order. */
  private final class OntoLoop implements Link.Events {
    @Override
    public void startsOver(long log, long sequence, Optional<byte[]> snapshot) {
      post(snapshot.map(bytes -> bytes.length).orElse(0), () -> startOver(log, sequence, snapshot));
    }

    @Override
    public void attached(LogStream log) {
      post(0, () -> attach(log));
    }

    @Override
    public void received(long sequence, byte[] message) {
      post(message.length, () -> receive(sequence, message));
    }

    @Override
    public void detached(Trouble cause) {
      post(0, () -> detach(cause));
    }

    @Override
    public void failed(Throwable cause) {
      post(
          0,
          () -> {
            throw new SharingException(
                "the log cannot be read: " + Callbacks.describe(cause), cause);
          });
    }

    private void post(int bytes, Runnable event) {
      seat.loop()
          .postMessage(
              bytes,
              () -> {
                if (!hasLeft) {
                  event.run();
                }
              });
    }
  }
}
