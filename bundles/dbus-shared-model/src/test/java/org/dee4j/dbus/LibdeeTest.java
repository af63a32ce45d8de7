package org.dee4j.dbus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dee4j.dbus.rig.CarriedValues;
import org.dee4j.dbus.rig.LibdeePeer;
import org.dee4j.dbus.wire.WireTypes;
import org.dee4j.model.Model;
import org.dee4j.model.Row;
import org.dee4j.model.Schema;
import org.dee4j.sharing.Share;
import org.dee4j.sharing.ShareOptions;
import org.dee4j.testkit.Relay;
import org.dee4j.value.ValueType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One swarm with the real libdee, in both roles. */
class LibdeeTest extends SwarmTestBase {
  private static final String[] LENS = {
    "uri:s",
    "icon:s",
    "category:u",
    "type:u",
    "mime:s",
    "title:s",
    "comment:s",
    "dnd:s",
    "hints:a{sv}"
  };

  private record Pair(Share ours, LibdeePeer theirs) {
    /** Through GLib's own text form, so that both parsers and both codecs have a say. */
    void awaitSame() {
      eventually(
          () ->
              assertThat(
                      theirs.rows().stream()
                          .map(row -> ValueType.parseTuple(types(), row))
                          .toList())
                  .isEqualTo(values(ours)));
    }

    List<ValueType> types() {
      return ours.model().schema().types();
    }

    void appendTheirs(List<List<Object>> rows) {
      theirs.append(
          rows.stream().map(row -> ValueType.formatTuple(types(), row)).toArray(String[]::new));
    }
  }

  private LibdeePeer inStep(LibdeePeer peer) {
    keep(peer);
    eventually(() -> assertThat(peer.isSynchronized()).isTrue());
    return peer;
  }

  private LibdeePeer libdee(String transport, boolean leads, LibdeePeer.Builder peer) {
    String address = on(transport).address().orElseThrow();
    return inStep(
        transport.equals("bus")
            ? peer.onBus(address)
            : leads ? peer.server(address) : peer.client(address));
  }

  private Pair pair(String transport, boolean libdeeLeads, String... columns) {
    if (libdeeLeads) {
      LibdeePeer theirs = libdee(transport, true, LibdeePeer.swarm(swarm).columns(columns));
      return new Pair(join(on(transport)), theirs);
    }
    Share ours = dee.sharing().share(dee.models().create(Schema.of(columns)), on(transport));
    return new Pair(ours, libdee(transport, false, LibdeePeer.swarm(swarm)));
  }

  @ParameterizedTest
  @CsvSource({"bus, true", "bus, false", "socket, true", "socket, false"})
  void eachSideFollowsTheOthersEdits(String transport, boolean libdeeLeads) {
    Pair pair = pair(transport, libdeeLeads, "number:i", "text:s");
    Model model = pair.ours.model();
    assertThat(model.schema()).isEqualTo(SIMPLE);
    assertThat(pair.theirs.columns()).containsExactly("number:i", "text:s");
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      Row row = model.insert(random.nextInt(model.size() + 1), i, "row");
      switch (random.nextInt(i == 150 ? 1 : 100)) {
        case 0 -> model.clear();
        case 1, 2, 3, 4, 5, 6, 7, 8, 9 -> model.remove(model.rowAt(random.nextInt(model.size())));
        default ->
            model.changeset(
                () -> {
                  model.move(row, random.nextInt(model.size()));
                  model.set(model.rowAt(random.nextInt(model.size())), "text", "set");
                });
      }
    }
    pair.ours.flush().join();
    pair.awaitSame();
    assertThat(pair.theirs.seqnum()).isEqualTo(pair.ours.status().seqnum());
    pair.theirs.clear();
    pair.theirs.append("(1, 'a')", "(2, 'b')");
    pair.theirs.insert(1, "(3, 'c')");
    pair.theirs.setRow(0, "(1, 'A')");
    pair.theirs.remove(2);
    awaitTexts(pair.ours, "A", "c");
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void generatedValuesOfGeneratedTypesGoThereAndBack(boolean libdeeLeads) {
    CarriedValues generator = new CarriedValues(libdeeLeads ? 1 : 2);
    List<ValueType> types =
        Stream.generate(() -> generator.cell().type()).map(WireTypes::onWire).limit(40).toList();
    List<List<Object>> rows =
        Stream.generate(
                () -> types.stream().map(type -> type.check(generator.value(type))).toList())
            .limit(20)
            .toList();
    Pair pair =
        pair("bus", libdeeLeads, types.stream().map(ValueType::toString).toArray(String[]::new));
    pair.ours.model().appendAll(rows);
    pair.ours.flush().join();
    pair.awaitSame();
    pair.appendTheirs(rows);
    eventually(
        () ->
            assertThat(values(pair.ours))
                .isEqualTo(Stream.concat(rows.stream(), rows.stream()).toList()));
    assertThat(values(join(onBus()))).isEqualTo(values(pair.ours));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aLensIsClearedAndRefilledAtEachKeystroke(boolean libdeeLeads) {
    Pair pair;
    if (libdeeLeads) {
      LibdeePeer lens =
          libdee("bus", true, LibdeePeer.swarm(swarm).columns(LENS).leaderWritable().manualFlush());
      pair = new Pair(join(onBus()), lens);
    } else {
      Share lens =
          dee.sharing()
              .share(
                  dee.models().create(Schema.of(LENS)),
                  onBus().asLeaderWritable().withManualFlush());
      pair = new Pair(lens, libdee("bus", false, LibdeePeer.swarm(swarm)));
    }
    for (String typed : List.of("f", "fi", "fir", "firé", "x")) {
      List<List<Object>> results =
          IntStream.range(0, 200 / typed.length())
              .mapToObj(
                  i ->
                      List.of(
                          Schema.of(LENS)
                              .check(
                                  "app://" + i,
                                  "icon",
                                  i % 3,
                                  0,
                                  "text/plain",
                                  typed + i,
                                  "",
                                  "",
                                  Map.of("rank", i))))
              .toList();
      if (libdeeLeads) {
        pair.theirs.clear();
        pair.appendTheirs(results);
        pair.theirs.flush();
      } else {
        pair.ours.model().clear();
        pair.ours.model().appendAll(results);
        pair.ours.flush().join();
      }
      eventually(() -> assertThat(values(pair.ours)).isEqualTo(results));
      pair.awaitSame();
    }
  }

  @Test
  void anEditThatALibdeeLeaderRefusesFailsTheFlushAndIsTakenBack() {
    LibdeePeer leader =
        libdee("bus", true, LibdeePeer.swarm(swarm).columns("number:i", "text:s").leaderWritable());
    leader.append("(1, 'a')");
    Share follower = join(onBus());
    Heard heard = new Heard(follower);
    Row a = follower.model().rowAt(0);
    follower.model().append(2, "refused");
    assertThatThrownBy(follower.flush()::join).hasMessageContaining("leader-writable");
    awaitTexts(follower, "a");
    assertThat(a.isRemoved()).isFalse();
    assertThat(heard.rejected)
        .singleElement()
        .extracting("values")
        .isEqualTo(List.of(2, "refused"));
  }

  @Test
  void aLibdeeSuccessorLeavesEditsInDoubtUnsent() throws Exception {
    Relay relay = relay(onBus());
    Share leader = share(onBus().withAddress(relay.address()), "a");
    LibdeePeer successor = libdee("bus", false, LibdeePeer.swarm(swarm));
    Share follower = join(onBus());
    eventually(
        () ->
            assertThat(List.of(successor.peers(), follower.status().peers()))
                .allMatch(peers -> peers.size() == 3));
    relay.loseOutbound();
    follower.model().append(1, "in doubt");
    CompletableFuture<Void> flush = follower.flush();
    awaitTexts(leader, "a", "in doubt");
    relay.cut();
    assertThatThrownBy(flush::join).hasMessageContaining("unknown outcome");
    follower.model().append(2, "b");
    follower.flush().join();
    assertThat(successor.rows()).containsExactly("(0, 'a')", "(2, 'b')");
  }

  @Test
  void aFollowerSucceedsALibdeeLeaderAndAnOwnerDeposesOne() {
    Pair pair = pair("bus", true, "number:i", "text:s");
    pair.theirs.append("(1, 'a')");
    awaitTexts(pair.ours, "a");
    LibdeePeer other = libdee("bus", false, LibdeePeer.swarm(swarm));
    pair.theirs.kill();
    eventually(() -> assertThat(pair.ours.status().isLeader()).isTrue());
    pair.ours.model().append(2, "b");
    new Pair(pair.ours, other).awaitSame();
    pair.ours.close();
    eventually(() -> assertThat(other.isLeader()).isTrue());
    new Pair(share(onBus().asOwner(), "x", "y"), other).awaitSame();
  }

  @Test
  void libdeeClientsSeeEachOthersEditsAndMaybesAsArrays() {
    Share server =
        dee.sharing()
            .share(
                dee.models().create(Schema.of("age:mi")),
                ShareOptions.of(swarm).withPrivateSocket());
    LibdeePeer first = inStep(LibdeePeer.swarm(swarm).client());
    LibdeePeer second = inStep(LibdeePeer.swarm(swarm).client());
    first.append("([7],)", "(@ai [],)");
    eventually(() -> assertThat(second.rows()).containsExactly("([7],)", "(@ai [],)"));
    assertThat(values(server)).containsExactly(List.of(Optional.of(7)), List.of(Optional.empty()));
  }

  @Test
  void libdeeFollowsTheSplitPartsOfALargeFlush() {
    Pair pair = pair("bus", false, "number:i", "text:s");
    pair.ours.model().appendAll(Collections.nCopies(70, List.of(0, "x".repeat(100_000))));
    pair.ours.flush().join();
    eventually(() -> assertThat(pair.theirs.seqnum()).isEqualTo(70));
    assertThat(pair.theirs.log()).isEmpty();
  }

  @Test
  void anEmptyNewcomerDoesNotWipeALibdeeLeadersReplicaAfterTheBusRestarts() throws Exception {
    LibdeePeer leader = libdee("bus", true, LibdeePeer.swarm(swarm).columns("number:i", "text:s"));
    leader.append("(1, 'a')");
    Relay relay = relay(onBus());
    Share survivor = join(onBus().withAddress(relay.address()));
    relay.cut();
    bus().restart();
    Share newcomer = join(onBus());
    relay.restore();
    awaitTexts(newcomer, "a");
    assertThat(texts(survivor)).containsExactly("a");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aClearAmongAppendsInOneFlushLeavesTheLaterRows(boolean libdeeLeads) {
    Pair pair;
    if (libdeeLeads) {
      LibdeePeer leader =
          libdee("bus", true, LibdeePeer.swarm(swarm).columns("number:i", "text:s").manualFlush());
      pair = new Pair(join(onBus()), leader);
      pair.appendTheirs(Collections.nCopies(3, List.of(0, "early")));
      leader.clear();
      pair.appendTheirs(Collections.nCopies(5, List.of(0, "late")));
      leader.flush();
    } else {
      pair =
          new Pair(share(onBus().withManualFlush()), libdee("bus", false, LibdeePeer.swarm(swarm)));
      pair.ours.model().appendAll(Collections.nCopies(3, List.of(0, "early")));
      pair.ours.model().clear();
      pair.ours.model().appendAll(Collections.nCopies(5, List.of(0, "late")));
      pair.ours.flush().join();
    }

    awaitTexts(pair.ours, "late", "late", "late", "late", "late");
    pair.awaitSame();
  }

  @ParameterizedTest
  @ValueSource(strings = {"bus", "socket"})
  void aLibdeePeerIsFoundListedAndLost(String transport) {
    Share leader = share(on(transport));
    Heard heard = new Heard(leader);
    String self = leader.status().self().orElseThrow();

    LibdeePeer theirs = libdee(transport, false, LibdeePeer.swarm(swarm));
    eventually(() -> assertThat(leader.status().peers()).hasSize(2).startsWith(self));
    String name = leader.status().peers().get(1);
    theirs.kill();

    eventually(() -> assertThat(heard.events).containsExactly("found " + name, "lost " + name));
    assertThat(leader.status().peers()).containsExactly(self);
    assertThat(leader.status().leader()).contains(self);
  }

  @Test
  void aSocketForAllUsersHasLibdeesAddressWithoutTheUser() {
    Share server = share(ShareOptions.of(swarm).withPrivateSocket().withOtherUsers(), "a");

    assertThat(server.options().address()).contains("unix:abstract=" + swarm);
    new Pair(server, inStep(LibdeePeer.swarm(swarm).client("unix:abstract=" + swarm))).awaitSame();
  }
}
