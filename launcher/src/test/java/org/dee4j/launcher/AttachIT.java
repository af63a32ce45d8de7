package org.dee4j.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.dee4j.launcher.Dee4jProcess.PATIENCE;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dee4j.launcher.Dee4jProcess.Outcome;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Clients of one server, each in a folder that is not the server's. */
@Timeout(180)
class AttachIT {
  @TempDir static Path serverFolder;
  private static Dee4jProcess server;

  @TempDir Path folder;

  @BeforeAll
  static void serve() throws IOException {
    server = ServeIT.serve(serverFolder);
  }

  @AfterAll
  static void noClientHasHarmedTheServer() throws Exception {
    try (Dee4jProcess last = server) {
      assertThat(last.terminate()).isEqualTo(new Outcome(0, List.of(), List.of()));
    }
  }

  @Test
  void commandsKeepTheContractOfTheLocalShell() throws Exception {
    Files.writeString(folder.resolve("in.csv"), "text\né\n");
    assertThat(attach("-c", "dee:load m in.csv; dee:save m out.csv; echo hi > né; exit 7; echo no"))
        .isEqualTo(new Outcome(7, List.of(), List.of()));
    assertThat(folder.resolve("out.csv")).content(UTF_8).contains("é");
    assertThat(folder.resolve("né")).hasContent("hi");

    Outcome failed = attach("-c", "dee:rows m --format csv; install file:no.jar; echo no");
    assertThat(failed.status()).isEqualTo(1);
    assertThat(failed.out()).containsExactly("text", "é");
    assertThat(failed.err())
        .singleElement()
        .asString()
        .startsWith("error: ")
        .contains(folder.toRealPath().resolve("no.jar").toString());
  }

  @Test
  void aLongScriptTakesArgumentsAndInputAndNamesTheLineThatFails() throws Exception {
    Files.writeString(
        folder.resolve("script"), "# A comment.\n".repeat(10_000) + "echo $1; cat\nnonsense\n");
    try (Dee4jProcess client = start("script", "word")) {
      client.send("input\n".getBytes(UTF_8));
      Outcome outcome = client.finish();
      assertThat(outcome.out()).containsExactly("word", "input");
      assertThat(outcome.err()).singleElement().asString().endsWith("(script line 10002)");
    }
  }

  @Test
  void clientsSeeEachOthersEditsAndOneThatIsKilledRunsNoMore() throws Exception {
    try (Dee4jProcess writer = start("-")) {
      writer.ask("dee:create watched text:s");
      writer.ask("nonsense");
      try (Dee4jProcess watcher = start("-c", "dee:watch watched; dee:append watched ghost")) {
        watcher.awaitOutput("event");
        writer.ask("dee:append watched news");
        watcher.awaitOutput("added", "news");
        assertThat(threads(writer)).contains("pipe-dee:watch");
      }
      await().atMost(PATIENCE).until(() -> !threads(writer).contains("pipe-dee:watch"));
      assertThat(writer.ask("dee:rows watched --format csv")).containsExactly("text", "news");
      Outcome outcome = writer.finish();
      assertThat(outcome.err()).hasSize(1);
      assertThat(outcome.status()).isEqualTo(1);
    }
  }

  @Test
  void aClientThatStallsHoldsUpNoWriterAndAClosedPipeEndsItQuietly() throws Exception {
    Files.writeString(
        folder.resolve("large.csv"), "text\n" + ("x".repeat(99) + "\n").repeat(50_000));
    Process stalled =
        new ProcessBuilder(command("-c", "dee:load large large.csv; dee:rows large --format csv"))
            .directory(folder.toFile())
            .start();
    try {
      assertThat(stalled.getInputStream().read()).isEqualTo('t');
      assertThat(attach("-c", "dee:clear large; dee:rows large --format csv").out())
          .containsExactly("text");
      stalled.getInputStream().close();
      assertThat(stalled.waitFor()).isEqualTo(141);
      assertThat(stalled.getErrorStream()).isEmpty();
    } finally {
      stalled.destroyForcibly();
    }
  }

  @Test
  void aStrangerOnTheSocketIsToldSoAndASilentOneBlocksNobody() throws Exception {
    UnixDomainSocketAddress address = UnixDomainSocketAddress.of(ServeIT.socket(serverFolder));
    try (SocketChannel silent = SocketChannel.open(address);
        SocketChannel stranger = SocketChannel.open(address)) {
      stranger.write(ByteBuffer.wrap("help\n".getBytes(UTF_8)));
      assertThat(Channels.newInputStream(stranger)).asString(UTF_8).contains("not from dee4j");
      silent.write(ByteBuffer.wrap(new byte[] {0}));
      assertThat(attach("-c", "echo here").out()).containsExactly("here");
    }
  }

  @Test
  void onATerminalThereAreCompletionHistoryAndCtrlC() throws Exception {
    assumeTrue(Files.exists(Path.of("/usr/bin/script")) || System.getenv("CI") != null);
    Files.writeString(folder.resolve("completed.csv"), "text\nfirst\n");
    String attach =
        command().stream()
            .map(word -> "'" + word.replace("'", "'\\''") + "'")
            .collect(Collectors.joining(" ", "stty cols 100 rows 30; exec ", ""));
    try (Dee4jProcess terminal =
        new Dee4jProcess(
            folder, Map.of("TERM", "xterm"), List.of("script", "-qec", attach, "/dev/null"))) {
      terminal.awaitOutput("dee4j> ");
      terminal.send("dee:loa\ttyped comp\t\rdee:watch ty\t\rdee:clear typed\r".getBytes(UTF_8));
      terminal.awaitOutput("completed.csv", "event");
      terminal.send(new byte[] {3});
      terminal.awaitOutput("event", "dee4j> ");
      terminal.send("history\rexit 4\r".getBytes(UTF_8));
      Outcome outcome = terminal.outcome();
      assertThat(outcome.out()).anyMatch(line -> line.matches(" +2  dee:watch typed *"));
      assertThat(outcome.status()).isEqualTo(4);
    }
    assertThat(attach("-c", "dee:rows typed --format csv").out()).containsExactly("text", "first");
  }

  private static String threads(Dee4jProcess client) throws IOException {
    return String.join("\n", client.ask("((new java.lang.Thread) allStackTraces) toString"));
  }

  private Outcome attach(String... arguments) throws Exception {
    try (Dee4jProcess client = start(arguments)) {
      return client.finish();
    }
  }

  private Dee4jProcess start(String... arguments) throws IOException {
    return new Dee4jProcess(folder, Map.of(), command(arguments));
  }

  private static List<String> command(String... arguments) {
    return Stream.concat(
            Dee4jProcess.command(Dee4jProcess.home(serverFolder), "attach").stream(),
            Stream.of(arguments))
        .toList();
  }
}
