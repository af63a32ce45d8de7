package org.dee4j.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dee4j.launcher.Dee4jProcess.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScriptsIT {
  @TempDir Path folder;

  @Test
  void theDemoSearchesSortsSwapsAndShares() throws Exception {
    Outcome demo = Dee4jProcess.run(folder, "demo");
    assertThat(demo.err()).isEmpty();
    assertThat(demo.status()).isZero();
    assertThat(String.join("\n", demo.out()))
        .containsSubsequence(
            "'gre sm alp'", "α", "stars 3", "OMEGA", "PI", "ALPHA", "dee:swap", "É", "update", "☃")
        .containsSubsequence("dee:share", "dee:join", "'greet door'", "NEXT DOOR")
        .doesNotContain("\033");
  }

  @Test
  void aScriptIsUtf8InAnyLocaleAndStopsAtItsFirstError() throws Exception {
    Files.writeString(
        folder.resolve("script"),
        """
        \uFEFF# A comment.
        dee:create m id:s n:i; dee:append m $1 -5\r
        dee:append m 'é
        ü' 1
        dee:save m né.csv; dee:load copy né.csv
        dee:rows copy --format csv | tail -n 3
        dee:rows nowhere
        echo unreachable
        """);
    try (Dee4jProcess process = new Dee4jProcess(folder, Map.of("LC_ALL", "C"), "script", "007")) {
      Outcome outcome = process.finish();
      assertThat(outcome.out()).containsExactly("007,-5", "\"é", "ü\",1");
      assertThat(outcome.err())
          .singleElement()
          .asString()
          .startsWith("error: ")
          .contains("nowhere")
          .endsWith("(script line 7)");
      assertThat(outcome.status()).isEqualTo(1);
    }
  }

  @Test
  void eachBadLineOfInputGivesOneErrorAndTheRestRuns() throws Exception {
    try (Dee4jProcess shell = Dee4jProcess.start(folder)) {
      List<String> bad =
          List.of(
              "echo it's",
              "stop 999; echo no",
              "install missing.jar",
              "cat missing; echo no",
              "dee:rows nowhere | wc -l > count",
              "dee:rows $'\\u001b[2J'",
              "nonsense",
              "update org.dee4j.console");
      for (String line : bad) {
        assertThat(shell.ask(line)).as(line).isEmpty();
      }
      shell.send(new byte[] {'e', 'c', 'h', 'o', ' ', (byte) 0xE9, '\n'});
      Outcome outcome = shell.finish();
      assertThat(outcome.err())
          .hasSize(bad.size() + 1)
          .allMatch(line -> line.startsWith("error: ") && !line.contains("\033"));
      assertThat(outcome.status()).isEqualTo(1);
    }
  }

  @Test
  void felixCommandsPrintAndBundlesAreUpdatedUnderTheRows() throws Exception {
    Outcome outcome =
        Dee4jProcess.run(
            folder,
            "-c",
            "dee:create m text:s; dee:append m kept; dee:index i m text; ; x = 5; scr:list; update org.dee4j.sequence-model;"
                + " update org.dee4j.index-tree; update org.dee4j.shell; refresh; lb -s shell; help dee:load; dee:search i ke");
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.out()).doesNotContain("5").endsWith("text", "kept");
    assertThat(String.join("\n", outcome.out()))
        .containsSubsequence("ShellComponent", "Active", "org.dee4j.shell", "--no-header");
  }

  @Test
  void processesShareAHomeAndOutliveEachOther() throws Exception {
    try (Dee4jProcess survivor = Dee4jProcess.start(folder)) {
      try (Dee4jProcess killed = Dee4jProcess.start(folder)) {
        assertThat(killed.ask("stop org.dee4j.text-analyzer; dee:analyzers --format jsonl"))
            .noneMatch(line -> line.contains("folded"));
        assertThat(survivor.ask("dee:analyze text One")).containsExactly("one");
      }
      assertThat(Dee4jProcess.run(folder, "-c", "dee:analyze text Two"))
          .isEqualTo(new Outcome(0, List.of("two"), List.of()));
      assertThat(survivor.ask("update org.dee4j.text-analyzer; dee:analyze text Three"))
          .containsExactly("three");
    }
  }

  @Test
  void whatARunDoesToBundlesIsGoneByTheNext() throws Exception {
    String state = "lb -s; dee:analyzers";
    Outcome first = Dee4jProcess.run(folder, "-c", state);
    Path seal = Dee4jProcess.home(folder).resolve("cache/0/seal");
    assertThat(seal).exists();
    for (String change :
        List.of(
            "stop org.dee4j.text-analyzer",
            "uninstall org.dee4j.text-analyzer",
            "bundlelevel -s 9 org.dee4j.text-analyzer")) {
      Outcome changed = Dee4jProcess.run(folder, "-c", state + "; " + change);
      assertThat(changed).as(change).isEqualTo(first);
    }
    assertThat(seal).doesNotExist();
    assertThat(Dee4jProcess.run(folder, "-c", state)).isEqualTo(first);
  }

  @Test
  void aFileTooLargeForTheHeapLeavesNoModelAndAWorkingShell() throws Exception {
    Files.writeString(
        folder.resolve("large.csv"), "a,b,c\n" + "some text,12345,more\n".repeat(1_000_000));
    try (Dee4jProcess shell = new Dee4jProcess(folder, Map.of("JAVA_OPTS", "-Xmx64m"), "-")) {
      shell.ask("dee:load m large.csv");
      assertThat(shell.ask("dee:models --format json")).containsExactly("[]");
      assertThat(shell.errors())
          .singleElement()
          .asString()
          .contains("large.csv: too large for the heap", "-Xmx");
    }
  }

  @Test
  void aHomeThatIsAFileIsRefusedByName() throws Exception {
    Files.createFile(Dee4jProcess.home(folder));
    Outcome outcome = Dee4jProcess.run(folder, "-c", "echo no");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err())
        .singleElement()
        .asString()
        .startsWith("error: cannot use " + Dee4jProcess.home(folder));
  }

  @Test
  void durableModelsAreOpenBeforeTheFirstCommandUntilTheyAreDropped() throws Exception {
    Dee4jProcess.run(folder, "-c", "dee:create m text:s --backend durable; dee:append m kept");
    assertThat(
            Dee4jProcess.run(
                folder,
                "-c",
                "dee:close m; dee:models --closed; dee:open m; dee:rows m --format csv; dee:drop m"))
        .isEqualTo(new Dee4jProcess.Outcome(0, List.of("name", "m", "text", "kept"), List.of()));
    assertThat(Dee4jProcess.run(folder, "-c", "dee:rows m").status()).isEqualTo(1);
  }

  @Test
  void aViewOutlastsTheShellBundleThatOpenedIt() throws Exception {
    String script =
        "dee:create m a:s b:i; dee:append m x 1; dee:view v m --sort a --sort b --desc;"
            + " update org.dee4j.shell; dee:append m y 2; dee:rows v --format csv";

    assertThat(Dee4jProcess.run(folder, "-c", script))
        .isEqualTo(new Dee4jProcess.Outcome(0, List.of("a,b", "y,2", "x,1"), List.of()));
  }
}
