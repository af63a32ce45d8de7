package org.dee4j.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dee4j.launcher.Dee4jProcess.Outcome;
import org.dee4j.testkit.NatsServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NatsIT {
  private static final String PROVIDER = "org.dee4j.nats-shared-model";
  private static final String TOKEN = "s3cr3t";

  @TempDir Path folder;
  private NatsServer server;
  private String url;

  @BeforeEach
  void startServer() throws IOException {
    server = new NatsServer(folder, "authorization { token: " + TOKEN + " }");
    url = server.url().replace("//", "//" + TOKEN + "@");
  }

  @AfterEach
  void endServer() {
    if (server != null) {
      server.close();
    }
  }

  private static void awaitSynchronized(Dee4jProcess peer, boolean wanted) {
    await()
        .atMost(Dee4jProcess.PATIENCE)
        .until(
            () ->
                peer.ask("dee:status m --format jsonl")
                    .get(0)
                    .contains("\"synchronized\":" + wanted));
  }

  @Test
  void theOnlyWriterStaysSoThoughItsBundleRestartsWhileTheServerIsAway() throws Exception {
    try (Dee4jProcess peer = Dee4jProcess.start(folder)) {
      peer.ask("dee:create m text:s; dee:share m org.example.Apps --leader-writable --nats " + url);
      server.kill();
      awaitSynchronized(peer, false);
      peer.ask("update " + PROVIDER);
      server.start();
      awaitSynchronized(peer, true);

      peer.ask("dee:append m still; dee:flush m");

      assertThat(peer.errors()).noneMatch(line -> line.startsWith("error:"));
    }
  }

  @Test
  void aShareOutlastsItsBundlesClassLoaderAndNoSecretIsShownOrLogged() throws Exception {
    String swarm = " org.example.Apps --nats " + url;
    try (Dee4jProcess peer = Dee4jProcess.start(folder)) {
      peer.ask("dee:create m text:s; dee:append m first; dee:share m" + swarm);
      for (String command : List.of("update", "refresh")) {
        peer.ask(command + " " + PROVIDER);
        awaitSynchronized(peer, true);
        peer.ask("dee:append m " + command + "; dee:flush m");
      }
      assertThat(peer.errors()).isEmpty();
      peer.awaitOneCopyOf("org.dee4j.nats.NatsSharing");
      assertThat(Dee4jProcess.run(folder, "-c", "dee:join m" + swarm + "; dee:rows m"))
          .isEqualTo(new Outcome(0, List.of("text", "first", "update", "refresh"), List.of()));

      peer.ask("dee:join n" + swarm.replace(TOKEN, TOKEN + "2"));
      assertThat(peer.errors())
          .singleElement()
          .asString()
          .contains("refuses the log-in")
          .doesNotContain(TOKEN);
      assertThat(peer.ask("dee:status m; dee:peers m")).noneMatch(line -> line.contains(TOKEN));
    }
    try (Stream<Path> logs = Files.list(Dee4jProcess.home(folder).resolve("log"))) {
      assertThat(logs.toList())
          .isNotEmpty()
          .allSatisfy(log -> assertThat(log).content().doesNotContain(TOKEN));
    }
  }
}
