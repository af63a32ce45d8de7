package org.dee4j.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.dee4j.launcher.Dee4jProcess.PATIENCE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.dee4j.launcher.Dee4jProcess.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How a server starts and ends. */
class ServeIT {
  private static final Outcome SILENT_SUCCESS = new Outcome(0, List.of(), List.of());

  @TempDir Path folder;

  /** Returns once a client can connect. */
  static Dee4jProcess serve(Path folder) throws IOException {
    Dee4jProcess server = new Dee4jProcess(folder, Map.of(), "serve");
    await().atMost(PATIENCE).until(() -> Files.exists(socket(folder)));
    return server;
  }

  static Path socket(Path folder) {
    return Dee4jProcess.home(folder).resolve("run/shell.sock");
  }

  @Test
  void sigtermSavesDurableModelsTellsClientsAndCountsAsSuccess() throws Exception {
    try (Dee4jProcess server = serve(folder);
        Dee4jProcess client = new Dee4jProcess(folder, Map.of(), "attach", "-")) {
      client.ask("dee:create m text:s --backend durable; dee:append m kept");
      client.send("echo watching; dee:watch m; echo unreachable\n".getBytes(UTF_8));
      client.awaitOutput("watching");
      assertThat(server.terminate()).isEqualTo(SILENT_SUCCESS);
      Outcome left = client.outcome();
      assertThat(left.status()).isEqualTo(1);
      assertThat(left.out()).doesNotContain("unreachable");
      assertThat(left.err()).singleElement().asString().startsWith("error: the server has stopped");
    }
    assertThat(socket(folder)).doesNotExist();
    assertThat(Dee4jProcess.home(folder).resolve("log/dee4j-0.0.log"))
        .content()
        .containsSubsequence("serving", "stopped")
        .doesNotContain("WARNING", "SEVERE");
    assertThat(Dee4jProcess.run(folder, "-c", "dee:rows m --format csv").out())
        .containsExactly("text", "kept");
  }

  @Test
  void sigtermSendsAShareItsWaitingEdits() throws Exception {
    String swarm = " m org.example.Serve --private --address 'unix:path=" + folder + "/swarm'";
    try (Dee4jProcess server = serve(folder);
        Dee4jProcess leader = Dee4jProcess.start(Files.createDirectory(folder.resolve("other")))) {
      leader.ask("dee:create m text:s; dee:share" + swarm);
      String edit = "dee:join" + swarm + " --manual-flush; dee:append m last";
      assertThat(Dee4jProcess.run(folder, "attach", "-c", edit)).isEqualTo(SILENT_SUCCESS);
      assertThat(leader.ask("dee:rows m --format csv")).containsExactly("text");
      assertThat(server.terminate()).isEqualTo(SILENT_SUCCESS);
      assertThat(leader.ask("dee:rows m --format csv")).containsExactly("text", "last");
    }
  }

  @Test
  void aHomeOfAnyLengthHasOnePrivateServerAndAKilledOneIsReplaced() throws Exception {
    Path deep = Files.createDirectory(folder.resolve("a folder with a long name ".repeat(6)));
    try (Dee4jProcess killed = serve(deep)) {
      assertFails(Dee4jProcess.run(deep, "serve"), "is being served already");
      assertThat(Dee4jProcess.run(deep, "attach", "-c", "echo first").out())
          .containsExactly("first");
      assertThat(Files.getPosixFilePermissions(socket(deep)))
          .isEqualTo(PosixFilePermissions.fromString("rw-------"));
      assertThat(Files.getPosixFilePermissions(socket(deep).getParent()))
          .isEqualTo(PosixFilePermissions.fromString("rwx------"));
      assertThat(killed.errors()).isEmpty();
    }
    assertThat(socket(deep)).exists();
    assertFails(Dee4jProcess.run(deep, "attach", "-c", "echo no"), "nothing is serving");
    try (Dee4jProcess server = serve(deep)) {
      await()
          .atMost(PATIENCE)
          .until(() -> Dee4jProcess.run(deep, "attach", "-c", "echo second").status() == 0);
      assertThat(server.terminate()).isEqualTo(SILENT_SUCCESS);
    }
  }

  @Test
  void theLogRotatesAndKeepsFourFiles() throws Exception {
    Files.writeString(
        folder.resolve("chatter"),
        "log = ((((new java.lang.Object) getClass) forName java.util.logging.Logger) getLogger chatter)\n"
            + "entry = (('x' toString) repeat 500000)\n"
            + "$log info $entry\n".repeat(45));
    assertThat(Dee4jProcess.run(folder, "chatter")).isEqualTo(SILENT_SUCCESS);
    assertThat(Dee4jProcess.home(folder).resolve("log").toFile().list())
        .containsExactlyInAnyOrder(
            "dee4j-0.0.log", "dee4j-0.1.log", "dee4j-0.2.log", "dee4j-0.3.log");
  }

  @Test
  void sigtermToAShellDropsTheLinesThatWaitWithoutAWord() throws Exception {
    try (Dee4jProcess shell = Dee4jProcess.start(folder)) {
      shell.send(
          ("dee:create m text:s; echo watching; dee:watch m\n" + "dee:rows m\n".repeat(2000))
              .getBytes(UTF_8));
      shell.awaitOutput("watching");
      Outcome outcome = shell.terminate();
      assertThat(outcome.err()).isEmpty();
      assertThat(outcome.status()).isEqualTo(143);
    }
  }

  private static void assertFails(Outcome outcome, String cause) {
    assertThat(outcome.err()).singleElement().asString().startsWith("error: ").contains(cause);
    assertThat(outcome.status()).isEqualTo(1);
  }
}
