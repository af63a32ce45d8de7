package org.dee4j.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
class SharingCommandsTest extends TestShell {
  private String place;

  @BeforeEach
  void chooseSocket() {
    place = " org.example.Apps --private --address unix:path=" + folder.resolve("socket");
  }

  @Test
  void aReplicaHasTheRowsAndItsFlushedEditsReachTheLeader() throws Exception {
    run("dee:share apps" + place + "; dee:join copy" + place);
    assertThat(run("dee:rows copy")).isEqualTo(run("dee:rows apps"));
    run("dee:append copy Maps 4.0 tool; dee:flush copy");
    assertThat(names("dee:rows apps")).endsWith("Maps");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "org.example.A --ca x | --ca goes with --nats",
        "org.example.A --nats nats://secret@host --cert x | --cert goes with --key",
        "org.example.A --nats nats://secret@host --address unix:path=x | not both",
        "org.example.A --nats nats://secret@host --private | not both",
        "org.example.A --nats nats://secret@host --credentials x | one way to log in",
        "org.example.A --nats nats://secret@host --copies 9 | from 1 to 5",
        "org.example.A --nats nats://ann:secret | a NATS URL is",
        "org.example.A nats://secret@host | one word too many",
        "nats://secret@host | give a URL with --nats"
      })
  void aMistakeInTheNatsOptionsIsNamedWithoutTheSecret(String words, String cause) {
    assertThatThrownBy(() -> run("dee:share apps " + words))
        .hasMessageContaining(cause)
        .hasMessageNotContaining("secret@")
        .hasMessageNotContaining(":secret");
  }

  @Test
  void statusAndPeersSayWhoLeads() throws Exception {
    assertThat(status("apps")).endsWith("\"shares\":[]}");
    run("dee:share apps" + place + "; dee:join copy" + place);
    assertThat(status("apps"))
        .endsWith("[\"org.example.Apps\"],\"leader\":true,\"synchronized\":true,\"problem\":null}");
    assertThat(status("copy")).contains("\"leader\":false,\"synchronized\":true");
    assertThat(run("dee:peers copy --format csv"))
        .hasSize(3)
        .contains("name,swarm,leader,self", "server,org.example.Apps,true,false")
        .anyMatch(line -> line.endsWith(",false,true"));
    assertThat(run("dee:models --format jsonl")).allMatch(line -> line.contains("example.Apps"));
  }

  @Test
  void flushingAViewFlushesWhatIsBeneathIt() throws Exception {
    run("dee:share apps" + place + "; dee:join copy" + place + " --manual-flush");
    run("dee:view games copy --where kind=game; dee:view best games --sort rating --desc");
    run("dee:set best 0 name Tart");
    assertThat(names("dee:rows apps")).doesNotContain("Tart");
    run("dee:flush best");
    assertThat(names("dee:rows apps")).containsExactly("Zip", "Ärger", "Tart");
  }

  @Test
  void aRejectedEditFailsOneFlushWithItsCause() throws Exception {
    run("dee:share apps" + place + "; dee:join copy" + place + " --manual-flush");
    run("dee:set copy 0 rating 1.0; dee:remove apps 0; dee:flush apps");
    assertThatThrownBy(() -> run("dee:flush copy")).hasMessageContaining("has removed its row");
    assertThat(run("dee:flush copy; dee:rows copy")).isEqualTo(run("dee:rows apps"));
  }

  @Test
  void aFollowerOfALeaderWritableModelCannotWrite() throws Exception {
    run("dee:share apps" + place + " --leader-writable; dee:join copy" + place);
    assertThatThrownBy(() -> run("dee:clear copy")).hasMessageContaining("leader");
    assertThat(names("dee:rows copy")).hasSize(3);
  }

  @Test
  void unsharingKeepsTheRowsAndTheOtherSwarm() throws Exception {
    run("dee:share apps" + place + "; dee:share apps" + place.replace("Apps", "More"));
    assertThat(new Completion(commands, services).candidates(List.of("dee:unshare", "apps", "")))
        .containsExactly("org.example.Apps", "org.example.More");
    assertThatThrownBy(() -> run("dee:unshare apps org.example.Other"))
        .hasMessageContaining("but as org.example.Apps, org.example.More");
    run("dee:unshare apps org.example.Apps");
    assertThat(status("apps")).contains("\"shares\":[\"org.example.More\"]");
    run("dee:unshare apps; dee:flush apps");
    assertThat(status("apps")).contains("\"rows\":3", "\"shares\":[]");
  }

  @Test
  void aReplicaWithoutItsLeaderSaysSoAndItsFlushTimesOut() throws Exception {
    run("dee:share apps" + place + "; dee:join copy" + place + " --timeout 2; dee:unshare apps");
    await().until(() -> status("copy").contains("\"synchronized\":false,\"problem\":\""));
    assertThatThrownBy(() -> run("dee:remove copy 0; dee:flush copy"))
        .hasMessageContaining("has not taken the edits after 2 s");
  }

  @Test
  void aWatchPrintsWhatTheLeaderChanges() throws Exception {
    run("dee:share apps" + place + "; dee:join copy" + place);
    FutureTask<List<String>> watch = new FutureTask<>(() -> run("dee:watch copy"));
    new Thread(watch).start();
    await().until(() -> out.toString(UTF_8).contains("position"));
    dee.catalog().model("apps").append("Maps", 4.0, "tool");
    await().until(() -> out.toString(UTF_8).contains("Maps"));
    dee.catalog().close("copy");
    assertThat(watch.get()).last().asString().startsWith("added").contains("name=Maps");
  }

  @ParameterizedTest
  @CsvSource({"join, copy", "share, apps"})
  void anInterruptAbandonsTheWaitForASilentLeader(String name, String model) throws Exception {
    Path socket = folder.resolve("silent");
    Command command = commands.find(name).orElseThrow();
    List<String> words = List.of(model, "org.example.Apps", "--address", "unix:path=" + socket);
    FutureTask<Output> opening =
        new FutureTask<>(
            () ->
                command
                    .action()
                    .run(new Arguments(command, words, folder, new Notices(System.err, false))));
    Thread thread = new Thread(opening);
    try (ServerSocketChannel silent = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
      silent.bind(UnixDomainSocketAddress.of(socket));
      thread.start();
      try (SocketChannel caller = silent.accept()) {
        assertThat(caller.isConnected()).isTrue();
        thread.interrupt();
        await().until(opening::isDone);
      }
    }
    assertThatThrownBy(opening::get).hasMessageContaining("interrupted");
    assertThat(names("dee:models")).containsExactly("apps");
    await().until(() -> status("apps").contains("\"shares\":[]"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          dee:join copy PLACE                    | socket
          dee:join apps PLACE                    | is taken
          dee:join copy PLACE --timeout 0        | --timeout: write seconds
          dee:share apps PLACE --timeout soon    | --timeout: write seconds
          dee:share nowhere PLACE                | nowhere
          dee:share apps org.my-apps --private   | hyphen
          dee:share apps a.B --address nonsense  | unix:path=
          dee:unshare apps                       | is not shared
          """)
  void badInputNamesItsCauseAndLeavesNothingBehind(String command, String cause) throws Exception {
    List<String> before = run("dee:models");
    assertThatThrownBy(() -> run(command.replace(" PLACE", place))).hasMessageContaining(cause);
    assertThat(run("dee:models")).isEqualTo(before);
  }

  private String status(String name) throws Exception {
    return run("dee:status " + name + " --format jsonl").get(0);
  }
}
