package org.dee4j.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class KarafIT {
  private static Karaf karaf;

  @BeforeAll
  static void install(@TempDir Path folder) throws Exception {
    karaf = new Karaf(folder);
    karaf.ask("feature:repo-add '" + Path.of(System.getProperty("descriptor")).toUri() + "'");
    assertThat(karaf.ask("feature:install dee4j")).isEmpty();
    assertThat(karaf.ask("system:property -p dee4j.data " + folder.resolve("rows"))).isEmpty();
  }

  @AfterAll
  static void stop() {
    if (karaf != null) {
      karaf.close();
    }
  }

  private static void awaitAnswer(String line, String... answer) {
    await()
        .atMost(Karaf.PATIENCE)
        .untilAsserted(() -> assertThat(karaf.ask(line)).containsExactly(answer));
  }

  @Test
  void everyBundleIsActive() throws IOException {
    assertThat(karaf.ask("bundle:list -s --no-format | grep org.dee4j"))
        .anyMatch(line -> line.contains("org.dee4j.swing"))
        .allMatch(line -> line.contains("Active"));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void noPortIsOpen() throws IOException {
    assertThat(karaf.networkSockets()).isEmpty();
  }

  @Test
  void commandsGetTheirValuesAsTyped() throws IOException {
    karaf.ask("dee:create codes code:s tags:as");
    for (String code : List.of("007", "1.10", "+1555", "true", "null", "'what? $5'", "Café")) {
      assertThat(karaf.ask("dee:append codes " + code + " \"['a']\"")).isEmpty();
    }
    assertThat(karaf.ask("dee:rows codes --format csv").stream().map(row -> row.split(",")[0]))
        .containsExactly("code", "007", "1.10", "+1555", "true", "null", "what? $5", "Café");
    karaf.ask("dee:index words codes code");
    assertThat(karaf.ask("dee:search words 00 --format jsonl"))
        .containsExactly("{\"code\":\"007\",\"tags\":[\"a\"]}");
  }

  @Test
  void anErrorIsOneLineThatNamesItsCause() throws IOException {
    karaf.ask("dee:create counts n:i");
    assertThat(karaf.ask("dee:append counts many"))
        .singleElement()
        .asString()
        .contains("column \"n\"", "many");
    assertThat(karaf.ask("dee:load gone gone.csv"))
        .singleElement()
        .asString()
        .contains("gone.csv", "no such file");
    assertThat(karaf.ask("dee:append counts { 1 }"))
        .singleElement()
        .asString()
        .contains("put it in quotes");
  }

  @Test
  void helpListsAndExplainsTheCommands() throws IOException {
    assertThat(karaf.ask("help dee:load")).anyMatch(line -> line.contains("--delimiter"));
    assertThat(karaf.ask("*:help | grep dee:append")).anyMatch(line -> line.contains("Adds a row"));
  }

  @Test
  void tabCompletesNamesOptionsAndTheirValues() throws IOException {
    // Without a terminal, JLine takes a tab for text until it is given the usual keys.
    karaf.ask("keys = (${.jline.reader} getKeyMaps); $keys put main ($keys get emacs); keys = ''");
    karaf.ask("dee:create zebras name:s; dee:append zebras Zed");
    assertThat(karaf.ask("dee:rows zeb\t--for\tjsonl")).contains("{\"name\":\"Zed\"}");
    assertThat(karaf.ask("dee:rows zebras --format gva\t")).contains("('Zed',)");
    karaf.ask("bundle:restart org.dee4j.shell");
    assertThat(karaf.ask("dee:rows zeb\t--format csv")).contains("Zed");
  }

  @Test
  void sharesOverAPrivateSocket() throws IOException {
    String place =
        " org.example.Notes --private --address unix:path=" + karaf.home.resolve("socket");
    karaf.ask("dee:create notes text:s; dee:append notes hello");
    assertThat(karaf.ask("dee:share notes" + place + "; dee:join copy" + place)).isEmpty();
    assertThat(karaf.ask("dee:rows copy --format csv")).containsExactly("text", "hello");
  }

  @Test
  void filesInEtcDeclareThingsThatReturnAfterARestart() throws Exception {
    String view = "\uFEFF# A note\r\nmodel = apps\r\nregex = name=^\\d+$|é|\\Q${karaf.name}\\E\r\n";
    Path viewFile = Files.writeString(karaf.etc("org.dee4j.view-odd.cfg"), view);
    Files.writeString(karaf.etc("apps.csv"), "name\n007\nAtlas\nroot\nCafé\n");
    Files.writeString(
        karaf.etc("org.dee4j.model-apps.cfg"), "file = apps.csv\nbackend = durable\n");
    Files.writeString(karaf.etc("org.dee4j.index-names.cfg"), "model = apps\ncolumns = name\n");
    Path staleFile = Files.writeString(karaf.etc("org.dee4j.view-stale.cfg"), "model = apps\n");
    awaitAnswer("dee:rows odd --format csv", "name", "007", "Café");
    awaitAnswer("dee:lookup names cafe --format csv", "name", "Café");
    await()
        .atMost(Karaf.PATIENCE)
        .until(
            () -> karaf.ask("config:list").toString(),
            all -> all.contains("index~names") && all.contains("view~stale"));

    karaf.ask("config:property-set -p org.dee4j.index~names analyzer key");
    awaitAnswer("dee:lookup names Café --format csv", "name", "Café");

    karaf.ask("dee:append apps 42");
    karaf.restartWithout(staleFile);
    awaitAnswer("dee:rows odd --format csv", "name", "007", "Café", "42");
    awaitAnswer("dee:lookup names Café --format csv", "name", "Café");
    assertThat(karaf.ask("dee:rows stale")).singleElement().asString().contains("no model");
    // Karaf writes each file back, with its own line ends.
    assertThat(Files.readAllLines(viewFile)).isEqualTo(view.lines().toList());
  }

  /**
   * Karaf turns a JSON file into a configuration, which dee4j has from Configuration Admin alone.
   */
  @Test
  void aFactoryConfigurationDeclaresAView() throws IOException {
    karaf.ask(
        "dee:create pairs a:i b:i; dee:append pairs 1 1; dee:append pairs 1 2; dee:append pairs 2 2");
    Path file =
        Files.writeString(
            karaf.etc("org.dee4j.view-both.cfg.json"),
            "{\"name\": \"both\", \"model\": \"pairs\", \"where\": [\"a=1\", \"b=2\"]}");
    awaitAnswer("dee:rows both --format csv", "a,b", "1,2");
    Files.delete(file);
    await()
        .atMost(Karaf.PATIENCE)
        .until(() -> karaf.ask("dee:rows both").toString(), answer -> answer.contains("no model"));
  }

  @Test
  void aBadFileIsNamedInKarafsLog() throws IOException {
    Files.writeString(karaf.etc("org.dee4j.model-bad.cfg"), "shema = a:s\n");
    await()
        .atMost(Karaf.PATIENCE)
        .until(
            karaf::log,
            log -> log.contains("org.dee4j.model-bad.cfg: the key \"shema\" is unknown"));
  }
}
