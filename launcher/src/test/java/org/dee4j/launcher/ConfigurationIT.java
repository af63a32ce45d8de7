package org.dee4j.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dee4j.launcher.Dee4jProcess.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConfigurationIT {
  @TempDir Path folder;
  private Path home;

  @BeforeEach
  void makeHome() throws IOException {
    home = Dee4jProcess.home(folder);
    Files.createDirectories(home.resolve("deploy"));
    Files.writeString(
        Files.createDirectories(home.resolve("etc")).resolve("apps.csv"), "name\nCafé\n007\n");
  }

  private Path declare(String what, String content) throws IOException {
    return Files.writeString(home.resolve("etc/org.dee4j." + what + ".cfg"), content);
  }

  private void deployTagger() throws IOException {
    Files.write(home.resolve("deploy/tagger.jar"), new AnalyzerJar(folder).tagging("x"));
  }

  private static void awaitAnswer(Dee4jProcess dee4j, String line, String... answer) {
    await()
        .atMost(Dee4jProcess.PATIENCE)
        .untilAsserted(() -> assertThat(dee4j.ask(line)).containsExactly(answer));
  }

  @Test
  void allIsThereBeforeTheFirstCommandAndReturnsAfterARestart() throws Exception {
    String swarm =
        "swarm = org.example.Apps\nprivate = true\naddress = unix:path=" + folder.resolve("socket");
    String view = "model = apps\nregex = name=^\\d+$|[${}]\n";
    deployTagger();
    declare("model-apps", "file = apps.csv\nbackend = durable");
    declare("share-apps", swarm);
    declare("share-copy", swarm + "\njoin = true");
    declare("index-names", "model = copy\ncolumns = name\nanalyzer = tagger");
    Path viewFile = declare("view-digits", view);

    assertThat(
            Dee4jProcess.run(
                folder,
                "-c",
                "dee:lookup names xCafé --format csv; dee:append apps 42; dee:flush apps"))
        .isEqualTo(new Outcome(0, List.of("name", "Café"), List.of()));
    assertThat(Dee4jProcess.run(folder, "-c", "dee:rows digits --format csv"))
        .isEqualTo(new Outcome(0, List.of("name", "007", "42"), List.of()));
    assertThat(viewFile).hasContent(view);
  }

  @Test
  void followsEditsAndBundlesWhileItRuns() throws Exception {
    declare("model-apps", "file = apps.csv");
    declare("view-all", "model = apps");
    declare("index-names", "model = all\ncolumns = name");
    declare("index-bad", "model = apps\ncolour = red");
    try (Dee4jProcess dee4j = Dee4jProcess.start(folder)) {
      dee4j.ask("dee:append apps Mine");
      assertThat(dee4j.errors())
          .singleElement()
          .asString()
          .startsWith("warning: org.dee4j.index-bad.cfg: the key \"colour\"");

      declare("index-names", "model = all\ncolumns = name\nanalyzer = tagger");
      await()
          .atMost(Dee4jProcess.PATIENCE)
          .until(
              dee4j::errors,
              lines -> lines.toString().contains("waits for the analyzer \"tagger\""));
      assertThat(dee4j.ask("dee:lookup names mine --format csv")).containsExactly("name", "Mine");
      deployTagger();
      awaitAnswer(dee4j, "dee:lookup names xMine --format csv", "name", "Mine");

      dee4j.ask("stop org.dee4j.filter-model");
      declare("view-all", "model = apps\nsort = name\ndesc = true");
      dee4j.ask("start org.dee4j.filter-model");
      awaitAnswer(dee4j, "dee:rows all --format csv", "name", "Mine", "Café", "007");
      awaitAnswer(dee4j, "dee:lookup names xMine --format csv", "name", "Mine");

      dee4j.ask("dee:view own all; stop org.dee4j.configuration");
      declare("view-all", "model = apps\nsort = name");
      dee4j.ask("start org.dee4j.configuration");
      assertThat(dee4j.ask("dee:rows own --format csv"))
          .containsExactly("name", "007", "Café", "Mine");
      assertThat(dee4j.finish().err()).noneMatch(line -> line.startsWith("error"));
    }
  }

  @Test
  void aSecondProcessOfTheHomeFillsNoDurableModelAgain() throws Exception {
    declare("model-apps", "file = apps.csv\nbackend = durable");
    try (Dee4jProcess first = Dee4jProcess.start(folder)) {
      first.ask("dee:remove apps 0");
      Outcome second = Dee4jProcess.run(folder, "-c", "echo up");
      assertThat(second.out()).containsExactly("up");
      assertThat(second.err()).anyMatch(line -> line.contains("org.dee4j.model-apps.cfg"));
      assertThat(first.finish().status()).isZero();
    }
    assertThat(Dee4jProcess.run(folder, "-c", "dee:rows apps --format csv").out())
        .containsExactly("name", "007");
  }
}
