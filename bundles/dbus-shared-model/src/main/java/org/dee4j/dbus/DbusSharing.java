package org.dee4j.dbus;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.util.List;
import java.util.Optional;
import org.dee4j.dbus.messages.SwarmName;
import org.dee4j.dbus.swarm.BusSwarm;
import org.dee4j.dbus.swarm.ClientSwarm;
import org.dee4j.dbus.swarm.PrivateServers;
import org.dee4j.dbus.swarm.Swarm;
import org.dee4j.dbus.wire.Addresses;
import org.dee4j.dbus.wire.Connection;
import org.dee4j.dbus.wire.Dialer;
import org.dee4j.dbus.wire.Received;
import org.dee4j.dbus.wire.Receiver;
import org.dee4j.model.Model;
import org.dee4j.replication.share.internal.EventLoop;
import org.dee4j.replication.share.internal.ReplicatedShare;
import org.dee4j.runtime.internal.LiveModel;
import org.dee4j.runtime.internal.ProvidedShare;
import org.dee4j.runtime.internal.ShareProvider;
import org.dee4j.sharing.ShareOptions;
import org.dee4j.sharing.SharingException;
import org.dee4j.spi.DeeName;
import org.osgi.service.component.annotations.Component;

/** Starts shares on a bus or a private socket. */
@Component
@DeeName("dbus")
public final class DbusSharing implements ShareProvider {
  private static final System.Logger LOG = System.getLogger("org.dee4j.dbus");

  private final PrivateServers servers = new PrivateServers();

  @Override
  public ProvidedShare start(Model model, ShareOptions options, Outset outset) {
    SwarmName name = new SwarmName(options.swarm());
    ShareOptions settled = settle(options, outset.occasion());
    Addresses.check(settled.address().orElseThrow());
    return ReplicatedShare.start(
        model,
        settled,
        outset,
        List.of(new CarriageGuard(LiveModel.of(model).table())),
        seat -> {
          Member member = new Member(name, seat);
          member.use(swarmFor(name, settled, seat.loop(), member));
          return member;
        });
  }

  private Swarm swarmFor(
      SwarmName name, ShareOptions options, EventLoop loop, Swarm.Events events) {
    if (!options.isPrivateSocket()) {
      return new BusSwarm(name, options, loop, events);
    }
    Optional<Swarm> server =
        options.isJoiner() ? Optional.empty() : servers.serve(name, options, loop, events);
    if (server.isEmpty() && options.isOwner()) {
      throw new SharingException(
          name + " has a server already, and that of a private socket cannot be replaced");
    }
    return server.orElseGet(() -> new ClientSwarm(name, options, loop, events));
  }

  /** Gives the options an address. */
  private static ShareOptions settle(ShareOptions options, Occasion occasion) {
    if (options.address().isPresent()) {
      return options;
    }
    if (!options.isPrivateSocket()) {
      // A share that is not waited for can wait for a bus that has yet to start.
      Optional<String> bus =
          Addresses.sessionBus()
              .filter(address -> occasion != Occasion.OPEN || answers(address, options));
      if (bus.isPresent()) {
        return options.withAddress(bus.get());
      }
      LOG.log(
          Level.WARNING,
          "there is no session bus, so " + options.swarm() + " uses a private socket");
    }
    String user = options.admitsOtherUsers() ? "" : System.getProperty("user.name") + "-";
    return options
        .withPrivateSocket()
        .withAddress(Addresses.abstractSocket(user + options.swarm()));
  }

  private static boolean answers(String address, ShareOptions options) {
    Receiver deaf =
        new Receiver() {
          @Override
          public void received(Connection connection, Received message) {}

          @Override
          public void closed(Connection connection, String cause) {}
        };
    try {
      Dialer.dial(address, options.timeout(), deaf).close();
      return true;
    } catch (IOException e) {
      LOG.log(Level.INFO, "the session bus at " + address + " does not answer", e);
      return false;
    }
  }
}
