package org.dee4j.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The assembled platform, running as a process in a scratch folder that holds its home. */
final class Dee4jProcess implements AutoCloseable {
  static final Path PLATFORM = Path.of(System.getProperty("platform"));
  static final Duration PATIENCE = Duration.ofMinutes(1);

  private static final String END = "END-OF-ANSWER";

  /** What a process that has ended left behind. */
  record Outcome(int status, List<String> out, List<String> err) {}

  private final Process process;
  private final Path out;
  private final Path err;
  private int linesRead;

  Dee4jProcess(Path folder, Map<String, String> environment, String... arguments)
      throws IOException {
    this(folder, environment, command(home(folder), arguments));
  }

  /** Runs any command, with the folder as its current one. */
  Dee4jProcess(Path folder, Map<String, String> environment, List<String> command)
      throws IOException {
    out = Files.createTempFile(folder, "out", "");
    err = Files.createTempFile(folder, "err", "");
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    // Neither may lead to the user's own bus.
    builder.environment().remove("DBUS_SESSION_BUS_ADDRESS");
    builder.environment().remove("XDG_RUNTIME_DIR");
    builder.environment().putAll(environment);
    process =
        builder
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
  }

  static List<String> command(Path home, String... arguments) {
    return Stream.concat(
            Stream.of("sh", PLATFORM.resolve("bin/dee4j").toString(), "--home", home.toString()),
            Stream.of(arguments))
        .toList();
  }

  /** Its name has all that a URL, FileInstall, a log pattern or Gogo might stumble over. */
  static Path home(Path folder) {
    return folder.resolve("it's a home, 100%t+");
  }

  static Dee4jProcess start(Path folder) throws IOException {
    return new Dee4jProcess(folder, Map.of(), "-");
  }

  static Outcome run(Path folder, String... arguments) throws Exception {
    try (Dee4jProcess process = new Dee4jProcess(folder, Map.of(), arguments)) {
      return process.finish();
    }
  }

  /** Sends a line, and returns what it printed on standard output. */
  List<String> ask(String line) throws IOException {
    send((line + "\necho " + END + "\n").getBytes(UTF_8));
    List<String> answer =
        await()
            .atMost(PATIENCE)
            .pollInterval(Duration.ofMillis(5))
            .until(
                () -> lines(out).stream().skip(linesRead).toList(), lines -> lines.contains(END));
    linesRead += answer.size();
    return answer.subList(0, answer.size() - 1);
  }

  void send(byte[] input) throws IOException {
    process.getOutputStream().write(input);
    process.getOutputStream().flush();
  }

  /** Waits until all that it has printed on standard output holds these, in this order. */
  void awaitOutput(String... parts) {
    await()
        .atMost(PATIENCE)
        .pollInterval(Duration.ofMillis(10))
        .untilAsserted(() -> assertThat(String.join("\n", lines(out))).containsSubsequence(parts));
  }

  /** Waits until all class loaders of a class but one have been collected. */
  void awaitOneCopyOf(String className) {
    await()
        .atMost(PATIENCE)
        .untilAsserted(
            () -> {
              jcmd("GC.run");
              assertThat(jcmd("VM.class_hierarchy " + className))
                  .filteredOn(line -> line.contains(className + "/"))
                  .hasSize(1);
            });
  }

  private List<String> jcmd(String command) throws IOException {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    Process tool =
        new ProcessBuilder(jcmd, Long.toString(process.pid()), command)
            .redirectErrorStream(true)
            .start();
    try (BufferedReader answer = tool.inputReader()) {
      return answer.lines().toList();
    }
  }

  List<String> errors() throws IOException {
    return lines(err);
  }

  /** Ends its input, and waits for it to exit. */
  Outcome finish() throws IOException, InterruptedException {
    process.getOutputStream().close();
    return outcome();
  }

  /** Sends SIGTERM, with its input still open, and waits for it to exit. */
  Outcome terminate() throws IOException, InterruptedException {
    process.toHandle().destroy();
    return outcome();
  }

  /** Waits for it to exit by itself. */
  Outcome outcome() throws IOException, InterruptedException {
    assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
        .as("it has exited")
        .isTrue();
    return new Outcome(process.exitValue(), lines(out), lines(err));
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  private static List<String> lines(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8).lines().toList();
  }
}
