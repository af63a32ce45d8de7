package org.dee4j.dbus;

import java.io.IOException;
import org.dee4j.dbus.rig.ShareTestBase;
import org.dee4j.sharing.ShareOptions;
import org.dee4j.testkit.Bus;
import org.dee4j.testkit.Relay;

/** Adds a bus and sockets of one test's own. */
abstract class SwarmTestBase extends ShareTestBase {
  private Bus bus;
  private int relays;

  Bus bus() {
    if (bus == null) {
      bus = keep(new Bus());
    }
    return bus;
  }

  ShareOptions onBus() {
    return ShareOptions.of(swarm).withAddress(bus().address());
  }

  ShareOptions onSocket() {
    return ShareOptions.of(swarm)
        .withPrivateSocket()
        .withAddress("unix:path=" + folder.resolve("socket"));
  }

  ShareOptions on(String transport) {
    return transport.equals("bus") ? onBus() : onSocket();
  }

  Relay relay(ShareOptions to) throws IOException {
    return keep(new Relay(folder.resolve("relay" + relays++), to.address().orElseThrow()));
  }
}
