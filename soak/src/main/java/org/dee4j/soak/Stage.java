package org.dee4j.soak;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Starts the servers and the peers. All of them keep to the work folder and the loopback. */
final class Stage {
  static final String BUS = "bus";
  static final List<String> TABLES = List.of(BUS, "nats");

  /** Soft references are cleared at every collection, so that they hide no class loader. */
  private static final String JAVA_OPTS =
      "-Xmx256m -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:SoftRefLRUPolicyMSPerMB=0"
          + " -XX:MarkSweepDeadRatio=0 -XX:+ExitOnOutOfMemoryError";

  private final Path work;
  private final String busAddress;
  private final String natsAddress;
  private Child bus;

  Stage(Path work) throws IOException, InterruptedException {
    this.work = work;
    busAddress = "unix:path=" + work.resolve("bus");
    Files.writeString(
        work.resolve("bus.conf"),
        """
        <busconfig>
          <listen>%s</listen>
          <policy context="default">
            <allow own="*"/><allow send_destination="*"/><allow receive_sender="*"/>
          </policy>
        </busconfig>
        """
            .formatted(busAddress));
    bus = startBus();
    natsAddress = startNats();
  }

  private Child startBus() throws IOException, InterruptedException {
    Files.deleteIfExists(work.resolve("bus"));
    Child daemon =
        start("dbus", line -> false, "dbus-daemon", "--config-file=bus.conf", "--print-address");
    daemon.nextLine();
    return daemon;
  }

  private String startNats() throws IOException, InterruptedException {
    String command = "exec nats-server -js -sd nats -a 127.0.0.1 -p -1 2>&1";
    String ready = "Listening for client connections on ";
    Child server = start("nats", line -> !line.get(0).contains(ready), "sh", "-c", command);
    String line = server.nextLine().get(0);
    return "nats://" + line.substring(line.indexOf(ready) + ready.length());
  }

  void restartBus() throws IOException, InterruptedException {
    bus.kill();
    bus = startBus();
  }

  /** A platform with the soak's drop-in, which has joined both swarms and is writing. */
  Child startPeer(String name, Predicate<List<String>> takesNews)
      throws IOException, InterruptedException {
    Path deploy = Files.createDirectories(work.resolve(name).resolve("deploy"));
    Files.copy(work.resolve("soak.jar"), deploy.resolve("soak.jar"));
    Child peer = start(name, takesNews, "sh", "platform/bin/dee4j", "--home", name, "serve");
    peer.nextLine();
    for (String table : TABLES) {
      peer.ask("join", table, table.equals(BUS) ? busAddress : natsAddress, name);
    }
    return peer;
  }

  Child startLibdee() throws IOException, InterruptedException {
    Child libdee = start("libdee", line -> false, "/usr/bin/python3", "libdee-peer.py");
    libdee.ask("open", "org.dee4j.Soak", "member", "", "WORLD_WRITABLE", "AUTOMATIC");
    return libdee;
  }

  static List<String> rowsOfLibdee(Child libdee) throws InterruptedException {
    return libdee.ask("rows").stream().map(row -> URLDecoder.decode(row, UTF_8)).toList();
  }

  private Child start(String name, Predicate<List<String>> takesNews, String... words)
      throws IOException {
    ProcessBuilder command = new ProcessBuilder(words).directory(work.toFile());
    command
        .environment()
        .putAll(Map.of("DBUS_SESSION_BUS_ADDRESS", busAddress, "JAVA_OPTS", JAVA_OPTS));
    return new Child(name, work, command, takesNews);
  }
}
