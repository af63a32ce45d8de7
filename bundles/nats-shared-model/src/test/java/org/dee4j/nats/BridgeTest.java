package org.dee4j.nats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import org.dee4j.dbus.rig.LibdeePeer;
import org.dee4j.model.Model;
import org.dee4j.sharing.Share;
import org.dee4j.testkit.Bus;
import org.junit.jupiter.api.Test;

class BridgeTest extends NatsTestBase {
  private Bus bus;

  private Share bridge() throws IOException {
    bus = keep(new Bus());
    Share onNats = join(onNats());
    dee.sharing().share(onNats.model(), at(bus.address()));
    return onNats;
  }

  private LibdeePeer libdee() {
    LibdeePeer libdee = keep(LibdeePeer.swarm(swarm).onBus(bus.address()));
    eventually(() -> assertThat(libdee.isSynchronized()).isTrue());
    return libdee;
  }

  @Test
  void libdeeFollowsAndWritesAModelOfAnotherMachineWithNoEcho() throws Exception {
    Share remote = share(onNats(), "a");
    Share bridge = bridge();
    LibdeePeer libdee = libdee();

    remote.model().insert(0, 1, "b");
    remote.model().set(remote.model().rowAt(1), "text", "c");
    eventually(() -> assertThat(libdee.rows()).containsExactly("(1, 'b')", "(0, 'c')"));
    libdee.append("(2, 'd')");
    libdee.flush();
    awaitTexts(remote, "b", "c", "d");

    dee.sharing().sharesOf(bridge.model()).forEach(share -> share.flush().join());
    assertThat(bridge.status().seqnum()).isEqualTo(4);
    assertThat(libdee.seqnum()).isEqualTo(4);
  }

  @Test
  void editsFromBothSidesHoldOnceThroughRestartsOfTheServerAndTheBus() throws Exception {
    Share remote = share(onNats());
    Share bridge = bridge();
    Share local = join(at(bus.address()));

    List<String> written =
        writeWhile(
            List.of(remote, local),
            progress -> {
              progress.run();
              assertThatNoException()
                  .isThrownBy(
                      () -> {
                        server().kill();
                        server().start();
                      });
              progress.run();
              bus.restart();
              progress.run();
            });

    for (Share peer : List.of(remote, bridge, local)) {
      eventually(() -> assertThat(peer.model().size()).isEqualTo(written.size()));
    }
    eventually(() -> assertThat(texts(local)).isEqualTo(texts(remote)));
    assertThat(new HashSet<>(texts(remote))).isEqualTo(new HashSet<>(written));
  }

  @Test
  void aSecondBridgeOnOneBusIsRefusedInEitherOrderUntilTheFirstEnds() throws Exception {
    Share first = bridge();
    Share natsFirst = join(onNats());
    Model busFirst = join(at(bus.address())).model();

    assertThatThrownBy(() -> dee.sharing().share(natsFirst.model(), at(bus.address())))
        .hasMessageContaining("has a bridge");
    assertThatThrownBy(() -> dee.sharing().share(busFirst, onNats()))
        .hasMessageContaining("has a bridge");
    Share unawaited = dee.sharing().start(busFirst, onNats());
    eventually(() -> assertThat(unawaited.isClosed()).isTrue());
    assertThat(dee.sharing().sharesOf(busFirst)).hasSize(1);

    first.close();
    eventually(
        () -> assertThatNoException().isThrownBy(() -> dee.sharing().share(busFirst, onNats())));
  }

  @Test
  void whatLibdeeWritesToALeaderWritableSwarmIsTakenBack() throws Exception {
    Share remote = share(onNats().asLeaderWritable(), "a");
    Heard heard = new Heard(bridge());
    LibdeePeer libdee = libdee();

    libdee.append("(1, 'no')");
    libdee.flush();

    eventually(() -> assertThat(heard.rejected).hasSize(1));
    eventually(() -> assertThat(libdee.rows()).containsExactly("(0, 'a')"));
    assertThat(texts(remote)).containsExactly("a");
  }
}
