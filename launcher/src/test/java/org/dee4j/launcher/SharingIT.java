package org.dee4j.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.dee4j.launcher.Dee4jProcess.Outcome;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SharingIT {
  private static final String PROVIDER = "org.dee4j.dbus-shared-model";

  @TempDir Path folder;
  private final String swarm = "org.example.T" + UUID.randomUUID().toString().replace("-", "");
  private final String join = "dee:join m " + swarm + " --private";
  private Dee4jProcess leader;

  @BeforeEach
  void shareOneRow() throws IOException {
    leader = Dee4jProcess.start(folder);
    leader.ask("dee:create m text:s; dee:append m first; dee:share m " + swarm + " --private");
    assertThat(leader.errors()).isEmpty();
  }

  @AfterEach
  void endLeader() {
    leader.close();
  }

  @Test
  void editsThatWaitAreDeliveredAtTheEndOfAScriptAndOnSigterm() throws Exception {
    assertThat(Dee4jProcess.run(folder, "-c", join + " --manual-flush; dee:append m ended"))
        .isEqualTo(new Outcome(0, List.of(), List.of()));
    try (Dee4jProcess replica = Dee4jProcess.start(folder)) {
      replica.ask(join + " --manual-flush; dee:append m terminated");
      assertThat(replica.terminate().err()).isEmpty();
    }
    assertThat(leader.ask("dee:rows m")).containsExactly("text", "first", "ended", "terminated");
  }

  @Test
  void anEditThatCannotLeaveIsWarnedOfOnSigterm() throws Exception {
    try (Dee4jProcess replica = Dee4jProcess.start(folder)) {
      replica.ask(join);
      leader.close();
      replica.ask("dee:append m stranded");
      assertThat(replica.terminate().err())
          .anyMatch(line -> line.startsWith("warning: ") && line.contains("did not hold"));
    }
  }

  @Test
  void aDurableReplicaStoresTheSwarmsRows() throws Exception {
    String follow = "dee:create d text:s --backend durable; dee:share d " + swarm + " --private";
    assertThat(Dee4jProcess.run(folder, "-c", follow).err()).isEmpty();

    assertThat(leader.ask("dee:open d; dee:rows d")).containsExactly("text", "first");
  }

  @Test
  void withNoBusAJoinFallsBackToThePrivateSocket() throws Exception {
    Outcome joined = Dee4jProcess.run(folder, "-c", "dee:join m " + swarm + "; dee:rows m");
    assertThat(joined.out()).containsExactly("text", "first");
    assertThat(joined.err()).singleElement().asString().startsWith("warning: ").contains("private");
  }

  @Test
  void rowsAndSharesOutlastTheProvidersBundleWhoseClassLoaderIsCollected() throws Exception {
    try (Dee4jProcess replica = Dee4jProcess.start(folder)) {
      replica.ask(join);
      for (Dee4jProcess peer : List.of(replica, leader)) {
        assertThat(peer.ask("stop " + PROVIDER + "; dee:peers m --format json"))
            .containsExactly("[]");
        assertThat(peer.ask("dee:status m --format jsonl"))
            .singleElement()
            .asString()
            .contains("bundle has stopped");
        assertThat(peer.ask("dee:rows m")).contains("first");
        peer.ask("dee:append m meanwhile");
        for (String command : List.of("start", "update", "refresh")) {
          peer.ask(command + " " + PROVIDER);
          awaitSynchronized(leader);
          awaitSynchronized(replica);
          String text = command + "-" + UUID.randomUUID();
          replica.ask("dee:append m " + text + "; dee:flush m");
          assertThat(leader.ask("dee:rows m")).contains("first").endsWith(text);
        }
      }
      replica.awaitOneCopyOf("org.dee4j.dbus.DbusSharing");
      leader.awaitOneCopyOf("org.dee4j.dbus.DbusSharing");
      assertThat(replica.ask("dee:rows m")).hasSize(10).isEqualTo(leader.ask("dee:rows m"));
      assertThat(replica.errors()).noneMatch(line -> line.startsWith("error:"));
      assertThat(leader.errors()).noneMatch(line -> line.startsWith("error:"));
    }
  }

  private static void awaitSynchronized(Dee4jProcess peer) {
    await()
        .atMost(Dee4jProcess.PATIENCE)
        .untilAsserted(
            () ->
                assertThat(peer.ask("dee:status m --format jsonl").get(0))
                    .contains("\"synchronized\":true"));
  }
}
