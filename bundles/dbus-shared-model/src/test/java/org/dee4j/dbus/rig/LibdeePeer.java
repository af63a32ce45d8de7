package org.dee4j.dbus.rig;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dee4j.testkit.Child;
import org.dee4j.testkit.Requirements;

/**
 * A real libdee shared model in a child process. Rows are GVariant tuples in text. Opening returns
 * before the peer has joined, so wait for {@link #isSynchronized}.
 *
 * <pre>{@code
 * LibdeePeer.swarm("org.example.A").columns("n:i", "text:s").onBus(bus.address())
 * }</pre>
 */
public final class LibdeePeer implements AutoCloseable {
  private final Child child;

  private LibdeePeer(Child child) {
    this.child = child;
  }

  public static Builder swarm(String swarm) {
    return new Builder(swarm);
  }

  /** The options of a peer; the last call says where it lives, and starts it. */
  public static final class Builder {
    private final String swarm;
    private List<String> columns = List.of();
    private String access = "WORLD_WRITABLE";
    private String flushing = "AUTOMATIC";
    private String roleOnBus = "member";

    private Builder(String swarm) {
      this.swarm = swarm;
    }

    /** Each is {@code name:type}; or each is a bare type, for columns without names. */
    public Builder columns(String... namesAndTypes) {
      columns = List.of(namesAndTypes);
      return this;
    }

    public Builder leaderWritable() {
      access = "LEADER_WRITABLE";
      return this;
    }

    public Builder manualFlush() {
      flushing = "MANUAL";
      return this;
    }

    public Builder owner() {
      roleOnBus = "owner";
      return this;
    }

    public LibdeePeer onBus(String busAddress) {
      return open(roleOnBus, busAddress, "");
    }

    /** Listens at the swarm's default address, so the swarm's name must be the test's own. */
    public LibdeePeer server() {
      return server("");
    }

    public LibdeePeer server(String address) {
      return open("server", "", address);
    }

    /** Connects to the swarm's default address, once: the server must be there already. */
    public LibdeePeer client() {
      return client("");
    }

    public LibdeePeer client(String address) {
      return open("client", "", address);
    }

    private LibdeePeer open(String role, String busAddress, String privateAddress) {
      Requirements.libdee();
      List<String> words = new ArrayList<>(List.of(swarm, role, privateAddress, access, flushing));
      words.addAll(columns);
      Map<String, String> bus =
          busAddress.isEmpty() ? Map.of() : Map.of("DBUS_SESSION_BUS_ADDRESS", busAddress);
      LibdeePeer peer = new LibdeePeer(Child.python(LibdeePeer.class, "libdee-peer.py", bus));
      try {
        peer.ask("open", words.toArray(String[]::new));
        return peer;
      } catch (RuntimeException e) {
        peer.close();
        throw e;
      }
    }
  }

  /** Appends rows within one turn of the main loop, and so in one commit. */
  public void append(String... rows) {
    ask("append", rows);
  }

  public void insert(int position, String row) {
    ask("insert", Integer.toString(position), row);
  }

  public void setRow(int position, String row) {
    ask("set_row", Integer.toString(position), row);
  }

  public void remove(int position) {
    ask("remove", Integer.toString(position));
  }

  public void clear() {
    ask("clear");
  }

  /** Returns once the changes have been written to the socket. */
  public void flush() {
    ask("flush");
  }

  /** Each row as GLib prints it with type annotations. */
  public List<String> rows() {
    return ask("rows");
  }

  /** As {@link Builder#columns} takes them; empty while there is no schema. */
  public List<String> columns() {
    return ask("columns");
  }

  public boolean isLeader() {
    return Boolean.parseBoolean(ask("is_leader").get(0));
  }

  public boolean isSynchronized() {
    return Boolean.parseBoolean(ask("is_synchronized").get(0));
  }

  public long seqnum() {
    return Long.parseUnsignedLong(ask("seqnum").get(0));
  }

  public List<String> peers() {
    return ask("peers");
  }

  /** The warnings that libdee has printed. */
  public String log() {
    return child.log();
  }

  public boolean isAlive() {
    return child.isAlive();
  }

  /** Ends the process at once, and waits until it is gone. */
  public void kill() {
    child.kill();
  }

  @Override
  public void close() {
    child.close();
  }

  private synchronized List<String> ask(String command, String... arguments) {
    child.writeLine(
        Stream.concat(Stream.of(command), Stream.of(arguments))
            .map(word -> URLEncoder.encode(word, UTF_8).replace('+', ' '))
            .collect(joining("\t")));
    List<String> answer =
        Stream.of(child.readLine().split("\t", -1))
            .map(word -> URLDecoder.decode(word, UTF_8))
            .toList();
    if (!answer.get(0).equals("ok")) {
      throw new IllegalStateException("libdee's " + command + " " + String.join(": ", answer));
    }
    return answer.subList(1, answer.size());
  }
}
