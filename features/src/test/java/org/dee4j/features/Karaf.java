package org.dee4j.features;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/**
 * A stock Karaf in a scratch folder, driven through its console. It has no SSH, no management, no
 * shutdown port and no remote repository.
 */
final class Karaf implements AutoCloseable {
  static final Duration PATIENCE = Duration.ofMinutes(2);

  private static final Pattern COLORS = Pattern.compile("\u001B\\[[0-9;?]*[A-Za-z]");

  final Path home;

  private final Path screen;
  private Process process;
  private int questions;

  Karaf(Path folder) throws IOException, InterruptedException {
    home = Files.createDirectory(folder.resolve("karaf"));
    screen = folder.resolve("screen");
    String archive = System.getProperty("karaf.archive");
    Process tar =
        new ProcessBuilder("tar", "xzf", archive, "--strip-components=1")
            .directory(home.toFile())
            .start();
    assertThat(tar.waitFor()).isZero();
    isolate();
    start();
  }

  private void isolate() throws IOException {
    Path boot = etc("org.apache.karaf.features.cfg");
    Files.writeString(boot, Files.readString(boot).replaceAll("(?m)^ +(ssh|management)/.*\n", ""));
    Files.writeString(
        etc("custom.properties"), "\nkaraf.shutdown.port = -1\n", StandardOpenOption.APPEND);
    // Karaf fetches the optional parts of its scr feature even where it will not install them.
    Files.write(
        etc("blacklisted.properties"),
        List.of(
            "mvn:org.apache.karaf.scr/org.apache.karaf.scr.state",
            "mvn:org.apache.karaf.scr/org.apache.karaf.scr.management",
            "mvn:org.apache.felix/org.apache.felix.inventory",
            "mvn:org.apache.felix/org.apache.felix.webconsole.plugins.ds"));
    Path settings = Files.writeString(home.resolve("settings.xml"), "<settings/>");
    Files.writeString(
        etc("org.ops4j.pax.url.mvn.cfg"),
        """
        org.ops4j.pax.url.mvn.offline = true
        org.ops4j.pax.url.mvn.useFallbackRepositories = false
        org.ops4j.pax.url.mvn.repositories =
        org.ops4j.pax.url.mvn.settings = %s
        org.ops4j.pax.url.mvn.localRepository = ${karaf.data}/repository
        org.ops4j.pax.url.mvn.defaultRepositories = \\
            ${karaf.home.uri}system@id=system@snapshots, %s@id=dee4j@snapshots
        """
            .formatted(settings, Path.of(System.getProperty("repository")).toUri()));
  }

  private void start() throws IOException {
    ProcessBuilder builder = new ProcessBuilder("sh", home.resolve("bin/karaf").toString());
    builder.environment().keySet().retainAll(Set.of("PATH"));
    builder.environment().put("LC_ALL", "C.UTF-8");
    builder.environment().put("KARAF_EXEC", "exec");
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder
        .environment()
        .put(
            "JAVA_OPTS",
            "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Dorg.jline.terminal.dumb=true -Duser.home="
                + home);
    process =
        builder
            .directory(home.toFile())
            .redirectErrorStream(true)
            .redirectOutput(screen.toFile())
            .start();
    await().atMost(PATIENCE).until(() -> screen().contains("karaf@root"));
    await()
        .atMost(PATIENCE)
        .until(() -> ask("feature:list -i"), out -> out.toString().contains("kar "));
  }

  /** Stops it, deletes a file while it is down, and starts it. */
  void restartWithout(Path file) throws IOException, InterruptedException {
    type("system:shutdown -f\n");
    assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)).isTrue();
    Files.delete(file);
    start();
  }

  Path etc(String file) {
    return home.resolve("etc").resolve(file);
  }

  String log() throws IOException {
    return new String(Files.readAllBytes(home.resolve("data/log/karaf.log")), UTF_8);
  }

  /** Types a line, and returns what the console answers, errors included. */
  List<String> ask(String line) throws IOException {
    int from = screen().length();
    String end = "END " + ++questions;
    // The second space tells what is typed, which the console repeats, from what is printed.
    type("echo BEGIN  ANSWER; " + line + "\necho END  " + questions + "\n");
    await()
        .atMost(PATIENCE)
        .pollInterval(Duration.ofMillis(10))
        .untilAsserted(
            () -> assertThat(screen().substring(from)).contains("BEGIN ANSWER\n", end + "\n"));
    return screen()
        .substring(from)
        .lines()
        .map(shown -> shown.replace("karaf@root()> ", "").strip())
        .dropWhile(shown -> !shown.equals("BEGIN ANSWER"))
        .skip(1)
        .takeWhile(shown -> !shown.equals(end))
        .filter(shown -> !shown.isBlank() && !shown.startsWith("echo END"))
        .toList();
  }

  /** The TCP and UDP sockets of the process, as Linux lists them. */
  List<String> networkSockets() throws IOException {
    Path self = Path.of("/proc", String.valueOf(process.pid()));
    Set<String> held = new HashSet<>();
    for (File descriptor : self.resolve("fd").toFile().listFiles()) {
      try {
        held.add(Files.readSymbolicLink(descriptor.toPath()).toString());
      } catch (IOException e) {
        assertThat(e).as("it was closed meanwhile").isInstanceOf(NoSuchFileException.class);
      }
    }
    assertThat(held).as("the process is the JVM").anyMatch(file -> file.endsWith("karaf.log"));
    List<String> sockets = new ArrayList<>();
    for (String table : List.of("tcp", "tcp6", "udp", "udp6")) {
      Path file = self.resolve("net").resolve(table);
      if (Files.exists(file)) {
        Files.readAllLines(file).stream()
            .filter(socket -> held.contains("socket:[" + socket.strip().split(" +")[9] + "]"))
            .forEach(sockets::add);
      }
    }
    return sockets;
  }

  void type(String keys) throws IOException {
    process.getOutputStream().write(keys.getBytes(UTF_8));
    process.getOutputStream().flush();
  }

  private String screen() throws IOException {
    return COLORS
        .matcher(new String(Files.readAllBytes(screen), UTF_8))
        .replaceAll("")
        .replace("\r", "");
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
  }
}
