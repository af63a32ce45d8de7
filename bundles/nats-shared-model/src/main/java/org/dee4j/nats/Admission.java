package org.dee4j.nats;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.LongSupplier;
import org.dee4j.model.Schema;
import org.dee4j.nats.format.Entry;
import org.dee4j.replication.internal.Ledger;
import org.dee4j.replication.internal.Revision;
import org.dee4j.replication.internal.Snapshot;
import org.dee4j.replication.share.internal.Seat;
import org.dee4j.runtime.internal.ShareProvider.Occasion;
import org.dee4j.sharing.ShareOptions;
import org.dee4j.sharing.SharingException;

/**
 * Decides, when a peer has read the log to its end, whose rows prevail: the log's, or the model's,
 * which then go into the log.
 */
final class Admission {
  private final Seat seat;
  private final ShareOptions options;
  private final long self;
  private final LongSupplier random;

  /** Those that the log has had. If it is back at an earlier one, it has lost a takeover. */
  private final Set<Long> histories = new HashSet<>();

  /** Of the log in which the model was last in step. */
  private long lastLog;

  private long lastSoleWriter = Entry.ANY_WRITER;

  Admission(Seat seat, long self, LongSupplier random) {
    this.seat = seat;
    this.options = seat.options();
    this.self = self;
    this.random = random;
  }

  void inStep(long log, long soleWriter) {
    lastLog = log;
    lastSoleWriter = soleWriter;
  }

  /**
   * Returns what to append to the log, or nothing if the model is to take the log's state.
   *
   * @throws SharingException if neither can be
   */
  Optional<Entry.Replacement> decide(long log, Ledger state, long soleWriter) {
    Optional<Entry.Replacement> replacement =
        seat.hasBeenInStep()
            ? restoration(log, state)
            : state.lastNumber(self) > 0 ? Optional.empty() : entrance(state, soleWriter);
    histories.add(state.revision().history());
    if (replacement.isEmpty() && seat.isView() && soleWriter != self) {
      throw new SharingException(
          "an owner has taken " + options.swarm() + " over, and a view can only lead");
    }
    return replacement;
  }

  /** If the server has lost the stream or its last writes, the replica puts back what it has. */
  private Optional<Entry.Replacement> restoration(long log, Ledger state) {
    Ledger own = seat.replica().ledger();
    long history = state.revision().history();
    boolean isUnclaimed = history == log && log != lastLog && state.rowCount() == 0;
    boolean isAhead =
        isUnclaimed
            ? own.schema() != null
            : histories.contains(history) && own.revision().seqnum() > state.revision().seqnum();
    return isAhead
        ? Optional.of(new Entry.Replacement(digestOf(state), lastSoleWriter, own.snapshot()))
        : Optional.empty();
  }

  private Optional<Entry.Replacement> entrance(Ledger state, long soleWriter) {
    if (seat.claimsSwarm()) {
      return Optional.of(ownRows(state, random.getAsLong() | 1, OptionalLong.empty()));
    }
    Schema own = seat.replica().schema();
    Schema swarms = state.schema();
    boolean brings = seat.occasion() != Occasion.RESUME && (seat.broughtRows() || writesAlone());
    if (swarms == null ? own == null && !brings : !brings) {
      return Optional.empty();
    }
    if (swarms != null && own != null && !swarms.types().equals(own.types())) {
      throw refusal("its columns are " + swarms + ", but the model's are " + own);
    }
    if (state.rowCount() == 0 && soleWriter == Entry.ANY_WRITER) {
      // The history stays, so that the peers which are there already carry on.
      return Optional.of(ownRows(state, state.revision().history(), digestOf(state)));
    }
    if (writesAlone()) {
      throw refusal("a leader-writable model cannot follow it");
    }
    if (!cellsOf(state).equals(cellsOf(seat.replica().ledger()))) {
      throw refusal("the model's rows would be lost");
    }
    return Optional.empty();
  }

  private Entry.Replacement ownRows(Ledger state, long history, OptionalLong ifDigest) {
    Snapshot own = seat.replica().ledger().snapshot();
    Map<Long, Long> lastNumbers = new LinkedHashMap<>(state.snapshot().lastNumbers());
    // By this the peer knows that it has held, even from a snapshot.
    lastNumbers.put(self, 1L);
    long seqnum = state.revision().seqnum() + state.rowCount() + own.rows().size();
    Schema schema = seat.replica().schema();
    return new Entry.Replacement(
        ifDigest,
        writesAlone() ? self : Entry.ANY_WRITER,
        new Snapshot(
            new Revision(history, 0, seqnum, random.getAsLong()),
            schema != null ? schema : state.schema(),
            lastNumbers,
            own.rows()));
  }

  private boolean writesAlone() {
    return seat.isView() || (options.isLeaderWritable() && !options.isJoiner());
  }

  private SharingException refusal(String cause) {
    return new SharingException(
        "%s is on the NATS server already, and %s; join it with an empty model, or share as the owner to replace it"
            .formatted(options.swarm(), cause));
  }

  private static OptionalLong digestOf(Ledger state) {
    return OptionalLong.of(state.revision().digest());
  }

  private static List<List<Object>> cellsOf(Ledger state) {
    return state.snapshot().rows().stream().map(Snapshot.KeyedRow::cells).toList();
  }
}
