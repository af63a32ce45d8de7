package org.dee4j.dbus.swarm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dee4j.dbus.messages.Protocol;
import org.dee4j.dbus.messages.SwarmName;
import org.dee4j.dbus.wire.Body;
import org.dee4j.dbus.wire.BodyReader;
import org.dee4j.dbus.wire.BodyWriter;
import org.dee4j.dbus.wire.Outgoing;
import org.dee4j.dbus.wire.Received;
import org.dee4j.replication.share.internal.EventLoop;
import org.dee4j.sharing.ShareOptions;

/**
 * A swarm on a bus: the owner of its name leads, and synchronized peers wait in the name's queue.
 */
public final class BusSwarm extends DialedSwarm {
  private static final String BUS_PATH = "/org/freedesktop/DBus";
  private static final int ALLOW_REPLACEMENT = 1;
  private static final int REPLACE_EXISTING = 2;
  private static final int DO_NOT_QUEUE = 4;
  private static final int EXISTS = 3;

  private final boolean isOwner;
  private final Set<String> roster = new LinkedHashSet<>();
  private volatile String self = "";
  private String leader = "";

  public BusSwarm(SwarmName name, ShareOptions options, EventLoop loop, Events events) {
    super(name, options, loop, events);
    this.isOwner = options.isOwner();
  }

  @Override
  String counterpart() {
    return "the bus";
  }

  @Override
  boolean isEcho(Received message) {
    return message.sender().equals(self) && !self.isEmpty();
  }

  @Override
  void opened() {
    self = "";
    leader = "";
    roster.clear();
    ask(
        "Hello",
        Body.EMPTY,
        "s",
        answer -> {
          self = answer.readString();
          events.connected(self);
          String ownerChanged = "sender='%s',member='NameOwnerChanged',".formatted(Protocol.BUS);
          match(ownerChanged + "arg0='" + name + "'");
          match(ownerChanged + "arg2=''");
          for (String iface : List.of(Protocol.MODEL, Protocol.REPLICA, Protocol.PEER)) {
            match("interface='%s',arg0='%s'".formatted(iface, name));
          }
          events.beforeJoining(() -> contend(events.claimsLead()));
        });
  }

  /** Takes the name if it is free, and else finds out who has it. */
  private void contend(boolean byForce) {
    int flags = byForce ? REPLACE_EXISTING | (isOwner ? 0 : ALLOW_REPLACEMENT) : ALLOW_REPLACEMENT;
    requestName(flags | DO_NOT_QUEUE, this::findLeader);
  }

  private void findLeader() {
    channel()
        .call(
            Protocol.BUS,
            BUS_PATH,
            Protocol.BUS,
            "GetNameOwner",
            Protocol.strings(name.toString()),
            answer -> {
              if (answer.kind() == Received.Kind.REPLY && answer.signature().equals("s")) {
                leaderIs(answer.reader().readString());
              } else {
                contend(false);
              }
            });
  }

  private void leaderIs(String owner) {
    if (owner.equals(leader)) {
      return;
    }
    leader = owner;
    if (owner.isEmpty()) {
      events.leaderless();
      contend(false);
    } else if (owner.equals(self)) {
      events.leading();
      announce(Protocol.PING, name.toString());
    } else {
      found(owner);
      events.following(peer(owner));
    }
  }

  @Override
  public void standForElection() {
    requestName(isOwner ? REPLACE_EXISTING : ALLOW_REPLACEMENT, () -> {});
    // libdee peers learn of others only by this.
    announce(Protocol.PONG, name.toString());
    ask(
        "ListQueuedOwners",
        Protocol.strings(name.toString()),
        "as",
        answer -> Protocol.readArray(answer, 4, answer::readString).forEach(this::found));
  }

  @Override
  public void standDown() {
    release(name.toString());
  }

  @Override
  public void claimBridge(Consumer<Boolean> onAnswer) {
    request(bridgeName(), DO_NOT_QUEUE, onAnswer);
  }

  @Override
  public void releaseBridge() {
    release(bridgeName());
  }

  /** A hash, since the swarm's name may be as long as a name can be. */
  private String bridgeName() {
    return "org.dee4j.Bridge.H" + UUID.nameUUIDFromBytes(name.toString().getBytes(UTF_8));
  }

  private void release(String busName) {
    channel()
        .send(
            Outgoing.callWithoutReply(
                Protocol.BUS, BUS_PATH, Protocol.BUS, "ReleaseName", Protocol.strings(busName)));
  }

  @Override
  public void takeOver(Runnable refused) {
    requestName(REPLACE_EXISTING | ALLOW_REPLACEMENT | DO_NOT_QUEUE, refused);
  }

  /** The bus answers after it has queued all earlier messages for their receivers. */
  @Override
  public void afterDelivery(Runnable task) {
    channel().call(Protocol.BUS, BUS_PATH, Protocol.BUS, "GetId", Body.EMPTY, answer -> task.run());
  }

  @Override
  public List<Peer> peers() {
    return roster.stream().map(this::peer).toList();
  }

  @Override
  void received(Received message) {
    String sender = message.sender();
    if (sender.equals(Protocol.BUS)) {
      if (message.member().equals("NameOwnerChanged") && message.signature().equals("sss")) {
        ownerChanged(message.reader());
      }
    } else if (message.path().equals(name.modelPath())) {
      if (message.member().equals(Protocol.CLONE) && leader.equals(self) && found(sender)) {
        // A libdee newcomer answers, and so all peers learn of it.
        announce(Protocol.PING, name.toString());
      }
      events.received(peer(sender), message);
    } else if (message.path().equals(name.peerPath()) && message.iface().equals(Protocol.PEER)) {
      rollCall(message);
    } else {
      peer(sender).refuse(message, Protocol.UNKNOWN_METHOD, "there is no such object");
    }
  }

  private void ownerChanged(BodyReader arguments) {
    String changed = arguments.readString();
    arguments.readString();
    String owner = arguments.readString();
    if (changed.equals(name.toString())) {
      leaderIs(owner);
    } else if (owner.isEmpty() && changed.startsWith(":")) {
      if (roster.remove(changed) && leader.equals(self)) {
        announce(Protocol.BYE, name.toString(), changed);
      }
      events.peerLost(changed);
    }
  }

  private void rollCall(Received message) {
    if (message.kind() == Received.Kind.SIGNAL) {
      found(message.sender());
      if (message.member().equals(Protocol.PING)) {
        announce(Protocol.PONG, name.toString());
      }
    } else if (message.member().equals(Protocol.LIST)) {
      peer(message.sender())
          .reply(
              message,
              Protocol.stringArray(Stream.concat(Stream.of(self), roster.stream()).toList()));
    } else {
      peer(message.sender()).refuse(message, Protocol.UNKNOWN_METHOD, "there is no such method");
    }
  }

  private boolean found(String peer) {
    boolean isNew = !peer.equals(self) && roster.add(peer);
    if (isNew) {
      events.peerFound(peer);
    }
    return isNew;
  }

  private Peer peer(String uniqueName) {
    return new Peer(uniqueName, uniqueName, channel(), name);
  }

  private void announce(String member, String... arguments) {
    channel()
        .send(
            Outgoing.signal(
                "", name.peerPath(), Protocol.PEER, member, Protocol.strings(arguments)));
  }

  private void match(String rule) {
    ask("AddMatch", Protocol.strings("type='signal'," + rule), "", answer -> {});
  }

  /** Getting the name shows as its change of owner, which comes before the answer. */
  private void requestName(int flags, Runnable ifTaken) {
    request(
        name.toString(),
        flags,
        granted -> {
          if (!granted) {
            ifTaken.run();
          }
        });
  }

  private void request(String busName, int flags, Consumer<Boolean> onAnswer) {
    BodyWriter arguments = new BodyWriter();
    arguments.writeString(busName);
    arguments.writeInt(flags);
    ask(
        "RequestName",
        arguments.finish("su"),
        "u",
        answer -> onAnswer.accept(answer.readInt() != EXISTS));
  }

  /** Calls a method of the bus that the swarm cannot do without. */
  private void ask(String member, Body arguments, String signature, Consumer<BodyReader> onAnswer) {
    channel()
        .call(
            Protocol.BUS,
            BUS_PATH,
            Protocol.BUS,
            member,
            arguments,
            answer -> {
              if (answer.kind() == Received.Kind.REPLY && answer.signature().equals(signature)) {
                onAnswer.accept(answer.reader());
              } else {
                drop("the bus refused " + member + ": " + answer.errorText());
              }
            });
  }
}
