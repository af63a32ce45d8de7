package org.dee4j.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DropInsIT {
  private static AnalyzerJar jars;

  @TempDir Path folder;
  private Path jar;

  @BeforeAll
  static void compileAnalyzer(@TempDir Path scratch) throws IOException {
    jars = new AnalyzerJar(scratch);
  }

  @BeforeEach
  void makeDeployFolder() throws IOException {
    jar =
        Files.createDirectories(Dee4jProcess.home(folder).resolve("deploy")).resolve("tagger.jar");
  }

  @Test
  void bundlesAreUpBeforeTheFirstCommandWhateverTheirOrder() throws Exception {
    Files.write(jar, jars.tagging("a-", "example.library"));
    Files.write(jar.resolveSibling("z-library.JAR"), jars.exporting("example.library"));
    assertThat(Dee4jProcess.run(folder, "-c", "dee:analyze tagger x"))
        .isEqualTo(new Dee4jProcess.Outcome(0, List.of("a-x"), List.of()));
  }

  @Test
  void aNewJarIsInstalledOnlyWhenItsCopyEnds() throws Exception {
    try (Dee4jProcess shell = Dee4jProcess.start(folder)) {
      shell.ask("echo");
      copyWithStall(
          shell,
          jars.tagging("a-"),
          () -> assertThat(shell.ask("lb -s")).noneMatch(line -> line.contains("example")));
      await()
          .atMost(Dee4jProcess.PATIENCE)
          .until(() -> shell.ask("dee:analyzers").toString().contains("tagger"));
      Files.delete(jar);
      await()
          .atMost(Dee4jProcess.PATIENCE)
          .until(() -> !shell.ask("lb -s").toString().contains("example"));
      assertThat(shell.errors()).hasSize(1);
    }
  }

  @Test
  void aStalledCopyOverADeployedJarLeavesItServing() throws Exception {
    try (Dee4jProcess shell = startWithIndex()) {
      copyWithStall(
          shell, jars.tagging("b-"), () -> assertThat(terms(shell)).containsExactly("a-x,1"));
      await().atMost(Dee4jProcess.PATIENCE).until(() -> terms(shell).equals(List.of("b-x,1")));
      assertThat(shell.errors())
          .singleElement()
          .asString()
          .endsWith("the earlier version keeps serving");
    }
  }

  @Test
  void anUpdateThatCannotStartIsTakenBack() throws Exception {
    try (Dee4jProcess shell = startWithIndex()) {
      replace(jar, jars.tagging(""));
      awaitWarnings(shell, 1);
      assertThat(terms(shell)).containsExactly("a-x,1");
      assertThat(shell.errors())
          .singleElement()
          .asString()
          .contains("warning: ", "tagger.jar cannot start", "out of order");
    }
  }

  @Test
  void aBundleThatCannotResolveIsReportedOnceAndStartsWhenItCan() throws Exception {
    Files.write(jar, jars.tagging("a-", "example.library"));
    try (Dee4jProcess shell = Dee4jProcess.start(folder)) {
      awaitWarnings(shell, 1);
      // The screen is told before the log is.
      Path log = Dee4jProcess.home(folder).resolve("log/dee4j-0.0.log");
      await()
          .atMost(Dee4jProcess.PATIENCE)
          .untilAsserted(() -> assertThat(log).content().contains("tagger.jar", "BundleException"));
      replace(jar.resolveSibling("library.jar"), jars.exporting("example.library"));
      await()
          .atMost(Dee4jProcess.PATIENCE)
          .until(() -> shell.ask("dee:analyzers").toString().contains("tagger"));
      assertThat(shell.errors())
          .singleElement()
          .asString()
          .contains("warning: ", "package example.library");
    }
  }

  @Test
  void aComponentThatThrowsIsAWarningWithoutAStackTrace() throws Exception {
    Files.write(jar, jars.withFailingComponent());
    try (Dee4jProcess shell = Dee4jProcess.start(folder)) {
      awaitWarnings(shell, 1);
      Dee4jProcess.Outcome outcome = shell.finish();
      assertThat(outcome.out()).isEmpty();
      assertThat(outcome.err())
          .singleElement()
          .asString()
          .contains("warning: ", "example.tagger", "out of order");
    }
  }

  private Dee4jProcess startWithIndex() throws IOException {
    Files.write(jar, jars.tagging("a-"));
    Dee4jProcess shell = Dee4jProcess.start(folder);
    shell.ask("dee:create m text:s; dee:append m x; dee:index words m text --analyzer tagger");
    return shell;
  }

  /** The warning shows that FileInstall has taken the half for a finished file. */
  private void copyWithStall(Dee4jProcess shell, byte[] content, Check meanwhile) throws Exception {
    try (OutputStream copy = Files.newOutputStream(jar)) {
      copy.write(content, 0, content.length / 2);
      awaitWarnings(shell, 1);
      assertThat(shell.errors().get(0)).contains("warning: ", "tagger.jar is not a whole bundle");
      meanwhile.run();
      copy.write(content, content.length / 2, content.length - content.length / 2);
    }
  }

  private void replace(Path file, byte[] content) throws IOException {
    Files.move(Files.write(folder.resolve("next"), content), file, StandardCopyOption.ATOMIC_MOVE);
  }

  private static void awaitWarnings(Dee4jProcess shell, int count) {
    await().atMost(Dee4jProcess.PATIENCE).until(() -> shell.errors().size() >= count);
  }

  private static List<String> terms(Dee4jProcess shell) throws IOException {
    return shell.ask("dee:terms words --format csv").stream().skip(1).toList();
  }

  /** Assertions that talk to the process. */
  private interface Check {
    void run() throws IOException;
  }
}
