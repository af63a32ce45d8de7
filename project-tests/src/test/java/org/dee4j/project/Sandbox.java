package org.dee4j.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.dee4j.project.Page.Excerpt;
import org.dee4j.testkit.Bus;
import org.dee4j.testkit.Child;
import org.dee4j.testkit.JavaCommand;
import org.dee4j.testkit.NatsServer;

/** Where examples run: a folder, a session bus and a NATS server that are nobody else's. */
final class Sandbox {
  static final String SHOWN_NATS = "nats://nats.example.org";

  private final Deque<AutoCloseable> started = new ArrayDeque<>();
  private final Path folder;
  private Map<String, String> variables = Map.of();

  Sandbox(Path folder) {
    this.folder = folder;
  }

  void start() throws IOException {
    variables =
        Map.of(
            "DBUS_SESSION_BUS_ADDRESS", keep(new Bus()).address(),
            "NATS_URL", keep(new NatsServer(folder, "")).url(),
            "XDG_DATA_HOME", folder.toString(),
            "JAVA_HOME", System.getProperty("java.home"),
            "JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    writeShownFiles(folder);
  }

  /** Writes the data file that the manual shows, and that its examples load. */
  static void writeShownFiles(Path folder) throws IOException {
    Excerpt apps = new Page(Checkout.ROOT.resolve("docs/shell.md")).blocks("csv").get(0);
    Files.writeString(folder.resolve("apps.csv"), apps.text());
  }

  /** An example's text, aimed at this NATS server. One that names any other place is refused. */
  String localize(String text) {
    String shown = "(nats|tls)://nats\\.example\\.org";
    assertThat(text.replaceAll(shown, ""))
        .as("an example may use the session bus and %s, and no other address", SHOWN_NATS)
        .doesNotContainPattern("(?i)(nats|tls)://|unix:|private ?socket|--private|other.?users")
        .doesNotContainPattern("(?m)^private *=");
    return text.replaceAll(shown, variables.get("NATS_URL"));
  }

  /** An {@link ExampleRunner} for the classes of a folder. */
  Terminal java(Path classes) {
    List<String> command =
        JavaCommand.of(ExampleRunner.class, "-Djava.awt.headless=true", "-Dfile.encoding=UTF-8");
    command.add(classes.toString());
    return new Terminal(run(command), "");
  }

  /** The assembled platform's shell, on this home. */
  Terminal shell(Path home) {
    String script = Path.of(System.getProperty("platform"), "bin", "dee4j").toString();
    return new Terminal(
        run(List.of("sh", script, "--home", home.toString(), "-")), "\necho " + Terminal.END);
  }

  void stop() throws Exception {
    while (!started.isEmpty()) {
      started.pop().close();
    }
  }

  private Child run(List<String> command) {
    List<String> inFolder =
        new ArrayList<>(List.of("sh", "-c", "cd \"$0\" && exec \"$@\" 2>&1", folder.toString()));
    inFolder.addAll(command);
    return keep(new Child(inFolder, variables));
  }

  private <T extends AutoCloseable> T keep(T process) {
    started.push(process);
    return process;
  }
}
