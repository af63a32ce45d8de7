package org.dee4j.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.dee4j.launcher.Dee4jProcess.PATIENCE;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dee4j.launcher.Dee4jProcess.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A drop-in whose code never returns, and heeds no interrupt. */
class StallIT {
  private static final Map<String, String> IMPATIENT =
      Map.of("JAVA_OPTS", "-XX:TieredStopAtLevel=1 -Ddee4j.stall.seconds=1");

  @TempDir Path folder;

  @Test
  void theShellNamesItAndGoesOnAndEnds() throws Exception {
    Path deploy = Files.createDirectories(Dee4jProcess.home(folder).resolve("deploy"));
    Files.write(deploy.resolve("tagger.jar"), new AnalyzerJar(folder).tagging("x"));

    try (Dee4jProcess shell = new Dee4jProcess(folder, IMPATIENT, "-")) {
      shell.send(
          """
          dee:create written a:s; dee:index byWriter written a --analyzer tagger
          dee:create read a:s; dee:index byReader read a --analyzer tagger
          dee:create sound a:s; dee:append sound hang; dee:index rebuilt sound a
          pwd
          dee:append written hang &
          dee:search byReader hang &
          dee:swap rebuilt --analyzer tagger &
          """
              .getBytes(UTF_8));
      awaitError(shell, "warning: \"written\" has been locked for .* thread .*, in Tagger.*");
      awaitError(shell, "warning: dee:search has run for .*, and is in Tagger.*");
      awaitError(shell, "warning: dee:swap has run for .*, and is in Tagger.*");
      shell.ask("");

      assertThat(shell.ask("dee:models --format csv").stream().map(line -> line.split(",")[0]))
          .containsExactly("name", "read", "sound");
      awaitError(shell, "warning: \"written\" is left out; .* in Tagger.*");
      assertThat(shell.ask("dee:status byWriter")).isEmpty();
      awaitError(shell, "error: \"byWriter\" has been locked for .* in Tagger.*");

      assertThat(shell.ask("dee:append read more")).isEmpty();
      awaitError(shell, "error: \"read\" has been locked .* a reader, [^;]*dee:search[^;]*");
      assertThat(shell.ask("dee:rows read --format csv")).containsExactly("a");

      assertThat(shell.ask("dee:status rebuilt").get(1)).contains("has stalled", "in Tagger");
      assertThat(shell.ask("dee:swap rebuilt --kind hash")).isEmpty();
      awaitError(shell, "error: the index's build has stalled .* in Tagger.*");

      shell.ask("stop example.tagger; dee:create kept a:s --backend durable; dee:append kept last");
      Outcome end = shell.terminate();
      assertThat(end.err())
          .allMatch(line -> line.matches("(warning|error): .*Tagger.*"))
          .anyMatch(line -> line.startsWith("warning: a model is left open"));
    }
    assertThat(Dee4jProcess.run(folder, "-c", "dee:rows kept --format csv").out())
        .isEqualTo(List.of("a", "last"));
  }

  private static void awaitError(Dee4jProcess shell, String regex) {
    await()
        .atMost(PATIENCE)
        .untilAsserted(() -> assertThat(shell.errors()).anyMatch(line -> line.matches(regex)));
  }
}
