package org.dee4j.dbus;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.dee4j.dbus.messages.CloneCodec;
import org.dee4j.dbus.messages.Opening;
import org.dee4j.dbus.messages.Protocol;
import org.dee4j.dbus.swarm.Peer;
import org.dee4j.dbus.wire.Received;
import org.dee4j.replication.internal.Replica;
import org.dee4j.replication.internal.Snapshot;

/** How a leader gives its state to others: whole to libdee peers, and in pages to dee4j's. */
final class CloneService {
  /** How long a state is kept for a peer that does not finish reading it. */
  private static final Duration SHELF_LIFE = Duration.ofMinutes(5);

  private record Opened(Snapshot state, long serial) {}

  private final Member member;
  private final Map<String, Opened> opened = new HashMap<>();
  private long lastSerial;

  CloneService(Member member) {
    this.member = member;
  }

  /** Answers a call, and tells whether it was one for a clone. */
  boolean answer(Peer caller, Received call) {
    if (Role.is(call, Protocol.MODEL, Protocol.CLONE)) {
      cloneWhole(caller, call);
    } else if (Role.is(call, Protocol.REPLICA, Protocol.OPEN)) {
      open(caller, call);
    } else if (Role.is(call, Protocol.REPLICA, Protocol.PAGE)) {
      page(caller, call);
    } else {
      return false;
    }
    return true;
  }

  void forgetAll() {
    opened.clear();
  }

  void forget(String peer) {
    opened.remove(peer);
  }

  private void cloneWhole(Peer caller, Received call) {
    Snapshot state = member.replica().get(Replica::snapshot);
    if (state.schema() == null) {
      caller.refuse(call, Protocol.NO_SCHEMA, "the model has no schema yet");
      return;
    }
    CloneCodec.encode(member.name(), state, member.standing().isLeaderWritable())
        .ifPresentOrElse(
            body -> caller.reply(call, body),
            () -> {
              String cause = "the model is larger than the 64 MiB that libdee can clone";
              member.seat().complain("refused " + caller.name() + ": " + cause);
              caller.refuse(call, Protocol.LIMITS_EXCEEDED, cause);
            });
  }

  private void open(Peer caller, Received call) {
    Snapshot state = member.replica().get(Replica::snapshot);
    String peer = caller.name();
    long serial = ++lastSerial;
    opened.put(peer, new Opened(state, serial));
    member
        .loop()
        .after(
            SHELF_LIFE,
            () ->
                opened.computeIfPresent(peer, (name, kept) -> kept.serial == serial ? null : kept));
    Standing standing = member.standing();
    caller.reply(call, Opening.encode(state, standing.isLeaderWritable(), standing.mandate()));
  }

  private void page(Peer caller, Received call) {
    Opened kept = opened.get(caller.name());
    if (kept == null) {
      caller.refuse(call, Protocol.FAILED, "no state is open for this peer");
      return;
    }
    Opening.Page page = Opening.Page.of(kept.state, call);
    if (page.next() == kept.state.rows().size()) {
      forget(caller.name());
    }
    caller.reply(call, page.body());
  }
}
