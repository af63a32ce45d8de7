package org.dee4j.dbus;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Predicate;
import org.dee4j.dbus.messages.Protocol;
import org.dee4j.dbus.messages.Refusal;
import org.dee4j.dbus.messages.SwarmName;
import org.dee4j.dbus.wire.Body;
import org.dee4j.dbus.wire.BodyWriter;
import org.dee4j.dbus.wire.Connection;
import org.dee4j.dbus.wire.Dialer;
import org.dee4j.dbus.wire.Outgoing;
import org.dee4j.dbus.wire.Received;
import org.dee4j.dbus.wire.Receiver;
import org.dee4j.model.Model;
import org.dee4j.sharing.Share;
import org.dee4j.value.ValueType;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A hand-made peer on the test's own bus, which sends what no well-behaved one does. */
class OutsiderTest extends SwarmTestBase {
  private static final String COMMIT = "(sasaavauay(tt))";

  private final SwarmName name = new SwarmName(swarm);
  private final BlockingQueue<Received> inbox = new LinkedBlockingQueue<>();
  private Connection outsider;

  @BeforeEach
  void connect() throws Exception {
    Receiver receiver =
        new Receiver() {
          @Override
          public void received(Connection connection, Received message) {
            inbox.add(message);
          }

          @Override
          public void closed(Connection connection, String cause) {}
        };
    outsider = keep(Dialer.dial(bus().address(), Duration.ofSeconds(30), receiver));
    callBus("Hello", Body.EMPTY);
  }

  private static Body body(String type, String text) {
    ValueType tuple = ValueType.of(type);
    BodyWriter writer = new BodyWriter();
    writer.writeValue(tuple, tuple.parse(text));
    return writer.finish(type.substring(1, type.length() - 1));
  }

  private Received next(Predicate<Received> wanted) throws InterruptedException {
    Received message = inbox.take();
    return wanted.test(message) ? message : next(wanted);
  }

  private Received call(String destination, String path, String iface, String member, Body body)
      throws InterruptedException {
    long serial = outsider.send(Outgoing.call(destination, path, iface, member, body));
    return next(message -> message.replySerial() == serial);
  }

  private void callBus(String member, Body body) throws InterruptedException {
    call(Protocol.BUS, "/org/freedesktop/DBus", Protocol.BUS, member, body);
  }

  private void commit(String rest) {
    outsider.send(
        Outgoing.signal(
            "",
            name.modelPath(),
            Protocol.MODEL,
            Protocol.COMMIT,
            body(COMMIT, "('" + swarm + "', " + rest + ")")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "['i', 's'], [[<2>, <'half'>], []], [1, 99], [0, 1], (1, 3)",
        "['i', 's'], [[<2>, <'half'>], [<3>]], [1, 0], [0, 0], (1, 3)",
        "['i', 's'], [[<2>, <'half'>], []], [1, 0], [0, 2], (1, 3)",
        "['i', 's'], [[<2>, <'half'>], [<'3'>, <'c'>]], [1, 0], [0, 2], (1, 3)",
        "['i', 's'], [[<2>, <'half'>], [<3>, <'c'>]], [1, 0], [0, 9], (1, 3)",
        "['i', 's'], [[<2>, <'half'>], [<3>, <'c'>]], [1], [0, 0], (1, 3)",
        "['i', 's'], [[<2>, <'half'>], [<3>, <'c'>]], [1, 2], [0, 0], (1, 2)",
        "['i', 's'], [[<2>, <'half'>]], [1], [0], (1, 0)",
        "['s', 's'], [[<'2'>, <'half'>]], [1], [0], (1, 2)"
      })
  void aCommitThatGoesWrongLeavesNoTraceAndItsSenderIsInvalidated(String rest) throws Exception {
    List<Share> peers = List.of(share(onBus(), "a"), join(onBus()));
    commit(rest);
    next(message -> message.member().equals(Protocol.INVALIDATE));
    commit("['i', 's'], [[<2>, <'good'>]], [77], [0], (1, 2)");
    peers.forEach(peer -> awaitTexts(peer, "a", "good"));
    assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("malformed Commit"));
    // Both have given the outsider's row the same key.
    peers.get(1).model().set(peers.get(1).model().rowAt(1), "text", "better");
    awaitTexts(peers.get(0), "a", "better");
  }

  @Test
  void onlyTheLeadersCommitsCountInALeaderWritableSwarm() throws Exception {
    Share leader = share(onBus().asLeaderWritable(), "a");
    Share follower = join(onBus());
    commit("['i', 's'], [[<2>, <'intruder'>]], [1], [0], (1, 2)");
    next(message -> message.member().equals(Protocol.INVALIDATE));
    leader.model().append(2, "b");
    awaitTexts(follower, "a", "b");
    assertThat(follower.model().seqnum()).isEqualTo(2);
    assertThat(warnings).singleElement().asString().contains("leader-writable");
  }

  @Test
  void aMalformedCallGetsAnErrorAndChangesNothing() throws Exception {
    Share leader = share(onBus(), "a");
    for (String member : List.of(Protocol.SUBMIT, Protocol.PAGE, "Nonsense")) {
      assertThat(
              call(swarm, name.modelPath(), Protocol.REPLICA, member, Protocol.strings("junk"))
                  .kind())
          .isEqualTo(Received.Kind.ERROR);
    }
    Body badCell =
        body(
            "(ttua(asasa(uss))a(ytttuauav)b)",
            "(5, 1, 0, [], [(0, 1, 0, 0, 0, [], [<1>, <'ok'>]), (0, 2, 0, 0, 0, [], [<1>, <2>])], true)");
    outsider.send(
        Outgoing.callWithoutReply(
            swarm, name.modelPath(), Protocol.REPLICA, Protocol.SUBMIT, badCell));
    assertThat(Refusal.decode(next(message -> message.member().equals(Protocol.REFUSED))).writer())
        .isEqualTo(5);
    assertThat(texts(leader)).containsExactly("a");
  }

  @Test
  void aCloneTooLargeForOneMessageIsAnErrorAndTheHintsNameTheExtension() throws Exception {
    Share leader = share(onBus(), "a");
    Received small = call(swarm, name.modelPath(), Protocol.MODEL, Protocol.CLONE, Body.EMPTY);
    assertThat(small.reader().readValue(ValueType.of("(" + small.signature() + ")")).toString())
        .contains("dee4j-version=uint32 1");
    leader.close();
    String[] large = Collections.nCopies(5, "x".repeat(ValueType.MAX_BYTES)).toArray(String[]::new);
    share(onBus(), large);
    assertThat(
            call(swarm, name.modelPath(), Protocol.MODEL, Protocol.CLONE, Body.EMPTY).errorName())
        .isEqualTo(Protocol.LIMITS_EXCEEDED);
    assertThat(join(onBus()).model().size()).isEqualTo(5);
  }

  @Test
  void aJoinerWaitsForALeaderWhoseModelIsNotReadyAndReadsAVersionOneClone() throws Exception {
    callBus("RequestName", body("(su)", "('" + swarm + "', 0)"));
    Share joiner = dee.sharing().start(dee.models().create(), onBus());
    for (int refusals = 0; refusals < 3; refusals++) {
      outsider.send(
          Outgoing.error(
              next(message -> message.kind() == Received.Kind.CALL),
              Protocol.UNKNOWN_METHOD,
              "not yet"));
    }
    assertThat(joiner.status().isSynchronized()).isFalse();
    Received clone = next(message -> message.member().equals(Protocol.CLONE));
    outsider.send(
        Outgoing.reply(
            clone,
            body(COMMIT, "('" + swarm + "', ['i', 's'], [[<1>, <'a'>]], [0], [0], (6, 7))")));
    joiner.whenSynchronized().join();
    assertThat(texts(joiner)).containsExactly("a");
    assertThat(joiner.status().seqnum()).isEqualTo(7);
  }

  @Test
  void aFollowerThatMissedALibdeeCommitCatchesUp() {
    Share leader = share(onBus(), "a");
    Share follower = join(onBus());
    Body body = body(COMMIT, "('" + swarm + "', ['i', 's'], [[<2>, <'b'>]], [1], [0], (1, 2))");
    outsider.send(
        Outgoing.signal(
            leader.status().self().orElseThrow(),
            name.modelPath(),
            Protocol.MODEL,
            Protocol.COMMIT,
            body));
    awaitTexts(follower, "a", "b");
  }

  @Test
  void aCloneAskedForTheMomentTheNameAppearsHasEveryRow() throws Exception {
    callBus("AddMatch", Protocol.strings("member='NameOwnerChanged',arg0='" + swarm + "'"));
    Model model = dee.models().create(SIMPLE);
    model.appendAll(Collections.nCopies(1000, List.of(0, "ready")));

    for (int round = 0; round < 10; round++) {
      Share leader = dee.sharing().start(model, onBus());
      next(message -> message.member().equals("NameOwnerChanged"));
      Received clone = call(swarm, name.modelPath(), Protocol.MODEL, Protocol.CLONE, Body.EMPTY);

      assertThat(clone.errorName()).isEmpty();
      List<?> parts =
          (List<?>) clone.reader().readValue(ValueType.of("(" + clone.signature() + ")"));
      assertThat((List<?>) parts.get(2)).hasSize(1000);
      leader.close();
      next(message -> message.member().equals("NameOwnerChanged"));
    }
  }
}
