package org.dee4j.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.dee4j.Dee4j;
import org.dee4j.dbus.messages.CloneCodec;
import org.dee4j.dbus.messages.CommitDecoder;
import org.dee4j.dbus.messages.CommitEncoder;
import org.dee4j.dbus.messages.Mandate;
import org.dee4j.dbus.messages.Opening;
import org.dee4j.dbus.messages.Protocol;
import org.dee4j.dbus.messages.Refusal;
import org.dee4j.dbus.messages.RowCodec;
import org.dee4j.dbus.messages.SubmissionCodec;
import org.dee4j.dbus.messages.SwarmName;
import org.dee4j.dbus.wire.Body;
import org.dee4j.dbus.wire.BodyReader;
import org.dee4j.dbus.wire.BodyWriter;
import org.dee4j.dbus.wire.Received;
import org.dee4j.model.Model;
import org.dee4j.replication.internal.Commit;
import org.dee4j.replication.internal.Replica;
import org.dee4j.replication.internal.Snapshot;
import org.dee4j.replication.share.internal.Bystander;
import org.dee4j.replication.share.internal.LockedReplica;

/**
 * D-Bus bodies, each after a byte that says which message it is, applied to a replica. A refused
 * one changes nothing, and whatever the replica comes to hold it can pass on.
 */
final class SwarmMessages implements Target {
  private static final SwarmName SWARM = new SwarmName("a.B");

  private enum Kind {
    CLONE,
    LIBDEE_COMMIT,
    OPEN,
    PAGE,
    CONTEXT,
    COMMIT,
    SUBMIT,
    REFUSED,
    /** No message: the replica takes the state from which the seeds start. */
    JOIN,
    /** No message: the replica's own user edits the model. */
    EDIT
  }

  private final Dee4j dee = Dee4j.open();
  private final Map<Kind, String> signatures = new EnumMap<>(Kind.class);
  private final List<byte[]> seeds = new ArrayList<>();
  private final Snapshot start;

  SwarmMessages() {
    Bystander leader = new Bystander(Samples.model(dee.models()), 1);
    leader.replica.run(Replica::lead);
    start = leader.replica.get(Replica::snapshot);
    Body page = Opening.Page.of(start, received(Protocol.PAGE, Opening.requestPage(0))).body();
    seed(piece(Kind.OPEN, Opening.encode(start, false, Mandate.ORDINARY)), piece(Kind.PAGE, page));
    seed(libdeeClone(start));
    seedAfterJoining(libdeeClone(start));
    seedAfterJoining(piece(Kind.REFUSED, new Refusal(1, "no").encode(SWARM)));

    seedEdits(Samples::edit);
    seedEdits(model -> model.move(model.rowAt(0), 2));
    seedEdits(model -> model.set(model.rowAt(1), "n", 9));
    seedEdits(model -> model.addField("more", "g", "g"));
    seedEdits(Model::clear);
  }

  /** Adds the messages by which these edits would come from each kind of peer. */
  private void seedEdits(Consumer<Model> edits) {
    Bystander writer = new Bystander(dee.models().create(), 3);
    writer.replica.run(own -> own.adopt(start));
    edits.accept(writer.model);
    writer.replica.run(Replica::seal);
    SubmissionCodec.encode(
        writer.replica.get(own -> own.submissions(false)).get(0),
        Samples.SCHEMA,
        body -> seedAfterJoining(piece(Kind.SUBMIT, body)));
    CommitEncoder.encode(
        SWARM,
        Samples.SCHEMA,
        writer.replica.get(Replica::orderOwn),
        (context, commit) -> {
          if (commit == null) {
            seedAfterJoining(piece(Kind.CONTEXT, context));
          } else {
            seedAfterJoining(piece(Kind.CONTEXT, context), piece(Kind.COMMIT, commit));
            seedAfterJoining(piece(Kind.LIBDEE_COMMIT, commit));
          }
        });
  }

  private void seedAfterJoining(byte[]... pieces) {
    byte[] join = {(byte) Kind.JOIN.ordinal()};
    byte[] edit = {(byte) Kind.EDIT.ordinal()};
    seed(join, edit, Pieces.join(List.of(pieces)));
  }

  /** A follower of libdee's takes a clone only without our hint of a version. */
  private byte[] libdeeClone(Snapshot state) {
    byte[] clone = piece(Kind.CLONE, CloneCodec.encode(SWARM, state, false).orElseThrow());
    return new String(clone, ISO_8859_1).replace("dee4j-", "other-").getBytes(ISO_8859_1);
  }

  private void seed(byte[]... pieces) {
    seeds.add(Pieces.join(List.of(pieces)));
  }

  private byte[] piece(Kind kind, Body body) {
    signatures.put(kind, body.signature());
    byte[] piece = new byte[1 + body.size()];
    piece[0] = (byte) kind.ordinal();
    BodyReader in = body.reader();
    for (int at = 1; at < piece.length; at++) {
      piece[at] = (byte) in.readByte();
    }
    return piece;
  }

  private Body bodyOf(Kind kind, byte[] piece) {
    BodyWriter body = new BodyWriter();
    for (int at = 1; at < piece.length; at++) {
      body.writeByte(piece[at]);
    }
    return body.finish(signatures.getOrDefault(kind, ""));
  }

  private static Received received(String member, Body body) {
    return new Received(
        Received.Kind.SIGNAL, 1, 0, false, "", "", "/", "", member, "", body.signature(), body);
  }

  @Override
  public List<byte[]> seeds() {
    return seeds;
  }

  @Override
  public boolean accepts(byte[] input) {
    try (Bystander peer = new Bystander(dee.models().create(), 2)) {
      Conversation conversation = new Conversation(peer, start);
      boolean allTaken = true;
      for (byte[] piece : Pieces.split(input)) {
        Kind kind = Kind.values()[Math.floorMod(piece[0], Kind.values().length)];
        String member = kind == Kind.CONTEXT ? Protocol.CONTEXT : Protocol.COMMIT;
        allTaken &=
            peer.takes(() -> conversation.take(kind, received(member, bodyOf(kind, piece))));
      }
      peer.checkSettles();
      checkPassesOn(peer.replica.get(Replica::snapshot));
      return allTaken;
    }
  }

  private static void checkPassesOn(Snapshot state) {
    Opening opening = Opening.decode(received("", Opening.encode(state, false, Mandate.ORDINARY)));
    assertThat(opening.with(state.rows())).isEqualTo(state);
    if (state.schema() != null) {
      state.rows().forEach(row -> RowCodec.check(state.schema(), row.cells().toArray()));
      Body page = Opening.Page.of(state, received("", Opening.requestPage(0))).body();
      assertThat(opening.decodePage(received("", page))).isEqualTo(state.rows());
    }
  }

  @Override
  public void close() {
    dee.close();
  }

  /** Does with each message what the role that receives it does. */
  private static final class Conversation {
    private final Bystander peer;
    private final LockedReplica replica;
    private final CommitDecoder commits = new CommitDecoder(SWARM);
    private final SubmissionCodec submissions = new SubmissionCodec();
    private final Snapshot start;
    private Opening opening;

    Conversation(Bystander peer, Snapshot start) {
      this.start = start;
      this.peer = peer;
      this.replica = peer.replica;
    }

    void take(Kind kind, Received message) {
      switch (kind) {
        case CLONE -> CloneCodec.decode(SWARM, message, replica.schema()).ifPresent(this::adopt);
        case LIBDEE_COMMIT -> apply(CommitDecoder.decodePlain(SWARM, message, replica.schema()));
        case OPEN -> opening = Opening.decode(message);
        case PAGE -> {
          if (opening != null && opening.rowCount() > 0) {
            adopt(opening.with(opening.decodePage(message)));
          }
        }
        case CONTEXT, COMMIT ->
            Optional.ofNullable(
                    commits.take(message, replica.schema(), replica.revision().seqnum()))
                .ifPresent(this::apply);
        case SUBMIT ->
            Optional.ofNullable(submissions.take(message, replica.schema()))
                .ifPresent(whole -> replica.run(own -> own.order(whole)));
        case REFUSED -> {
          String reason = Refusal.decode(message).reason();
          replica.run(own -> own.rejectAll(reason));
        }
        case JOIN -> adopt(start);
        case EDIT -> Samples.edit(peer.model);
      }
    }

    private void adopt(Snapshot state) {
      replica.run(own -> own.adopt(state));
    }

    private void apply(Commit commit) {
      replica.run(own -> own.apply(commit));
    }
  }
}
