package org.dee4j.dbus.rig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.awaitility.Awaitility.await;

import java.util.UUID;
import org.dee4j.testkit.Bus;
import org.junit.jupiter.api.Test;

/** The rig itself, with libdee on both sides. */
class LibdeePeerTest {
  private final String swarm = "org.example.T" + UUID.randomUUID().toString().replace("-", "");

  @Test
  void everyEditReachesAFollowerWhichThenTakesOver() {
    try (Bus bus = new Bus();
        LibdeePeer leader = LibdeePeer.swarm(swarm).columns("n:u", "t:s").onBus(bus.address())) {
      await().until(leader::isLeader);
      leader.append("(1, 'a')", "(2, 'b')");
      try (LibdeePeer follower = LibdeePeer.swarm(swarm).onBus(bus.address())) {
        await().until(follower::isSynchronized);
        leader.insert(0, "(0, 'é + 100%\\t')");
        leader.setRow(1, "(7, 'c')");
        leader.remove(2);
        leader.flush();

        await().until(() -> follower.seqnum() == 5);
        assertThat(follower.rows()).containsExactly("(uint32 0, 'é + 100%\\t')", "(uint32 7, 'c')");
        assertThat(follower.columns()).containsExactly("n:u", "t:s");
        assertThatIllegalStateException().isThrownBy(() -> follower.remove(9));
        leader.kill();
        await().until(follower::isLeader);
      }
    }
  }

  @Test
  void aClientFindsItsServerAtTheDefaultAddress() {
    try (LibdeePeer server = LibdeePeer.swarm(swarm).columns("s").server()) {
      await().until(server::isLeader);
      server.append("('a',)");
      try (LibdeePeer client = LibdeePeer.swarm(swarm).client()) {
        await().until(client::isSynchronized);
        assertThat(client.rows()).containsExactly("('a',)");
        assertThat(client.columns()).containsExactly("s");
        assertThat(server.peers()).hasSize(1);
        client.clear();
        await().until(() -> server.rows().isEmpty());
      }
    }
  }
}
