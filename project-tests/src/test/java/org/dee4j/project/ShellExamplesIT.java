package org.dee4j.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dee4j.project.Page.Excerpt;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's transcripts, commands and configuration files, against the assembled platform. */
class ShellExamplesIT {
  private static final Pattern COMMAND = Pattern.compile("\\bdee:[a-z][a-z-]*");
  private static final Pattern CALL = Pattern.compile(COMMAND + "[^;\\n]*");
  private static final Pattern OPTION = Pattern.compile("(?<![\\w-])--[a-z][a-z-]*");
  private static final Pattern FILE_NAME = Pattern.compile("(?<=\\A# )etc/\\S+\\.cfg");
  private static final Pattern SWARM = Pattern.compile("(?<=swarm = )\\S+");
  private static final List<Page> PAGES = Page.all();

  @TempDir static Path folder;
  private static Sandbox sandbox;
  private static Terminal first;
  private static Terminal second;

  @BeforeAll
  static void start() throws Exception {
    sandbox = new Sandbox(folder);
    sandbox.start();
    second = sandbox.shell(folder.resolve("second"));
    Path deploy = Files.createDirectories(folder.resolve("first/deploy"));
    CompiledExamples.writeBundle(deploy.resolve("manual.jar"));
    first = sandbox.shell(folder.resolve("first"));
  }

  @AfterAll
  static void stop() throws Exception {
    sandbox.stop();
  }

  static Stream<Page> pagesWithExamples() {
    return PAGES.stream()
        .filter(page -> !Transcript.on(page).isEmpty() || !page.blocks("properties").isEmpty());
  }

  @ParameterizedTest
  @MethodSource("pagesWithExamples")
  void transcriptsPrintWhatTheyShow(Page page) throws IOException {
    closeModels(second);
    closeModels(first);
    Terminal own = page.blocks("properties").isEmpty() ? first : configuredBy(page);
    for (Transcript transcript : Transcript.on(page)) {
      Terminal terminal = own;
      if (transcript.joins()) {
        closeModels(second);
        terminal = second;
      }
      for (Transcript.Step step : transcript.steps()) {
        assertThat(terminal.ask(sandbox.localize(step.command())))
            .as("%s: %s", step.place(), step.command())
            .isEqualTo(step.output());
      }
    }
  }

  @Test
  void theCommandsAndOptionsThatItNamesExist() {
    Map<String, Set<String>> options = optionsByCommand();
    List<String> unknown = new ArrayList<>();
    for (Excerpt code : allCode()) {
      for (String call : findAll(CALL, code.text())) {
        Set<String> known = options.get(findAll(COMMAND, call).get(0));
        if (known == null || !known.containsAll(findAll(OPTION, call))) {
          unknown.add(code.place() + ": " + call);
        }
      }
    }

    assertThat(unknown).isEmpty();
  }

  /** These pages list options apart from their commands. */
  @Test
  void theOptionsInItsTablesExist() {
    Set<String> known = new TreeSet<>(Set.of("--home"));
    optionsByCommand().values().forEach(known::addAll);

    assertThat(
            Stream.of("shell.md", "files.md", "nats.md")
                .flatMap(name -> new Page(Checkout.ROOT.resolve("docs/" + name)).spans().stream())
                .filter(span -> !known.containsAll(findAll(OPTION, span.text())))
                .map(span -> span.place() + ": " + span.text()))
        .isEmpty();
  }

  @Test
  void itNamesEveryCommandAndOption() {
    String manual = String.join("\n", allCode().stream().map(Excerpt::text).toList());
    Map<String, Set<String>> options = optionsByCommand();

    assertThat(options.keySet()).contains("dee:load").isSubsetOf(findAll(COMMAND, manual));
    assertThat(options.values().stream().flatMap(Set::stream)).isSubsetOf(findAll(OPTION, manual));
  }

  /** A shell whose home has the page's files, each of which is named by its first line. */
  private static Terminal configuredBy(Page page) throws IOException {
    Path home = Files.createTempDirectory(folder, "configured");
    Sandbox.writeShownFiles(Files.createDirectory(home.resolve("etc")));
    for (Excerpt file : page.blocks("properties")) {
      List<String> name = findAll(FILE_NAME, file.text());
      assertThat(name).as("%s: a first line such as # etc/NAME.cfg", file.place()).hasSize(1);
      Files.writeString(home.resolve(name.get(0)), sandbox.localize(file.text()));
      if (file.text().contains("\nnats = ")) {
        startOnNats(findAll(SWARM, file.text()).get(0));
      }
    }
    Terminal shell = sandbox.shell(home);
    assertThat(shell.ask("echo up"))
        .as("the start, with the files of %s", page)
        .containsExactly("up");
    return shell;
  }

  /** A declared replica waits until some other machine has brought rows. */
  private static void startOnNats(String swarm) {
    String share =
        "dee:load far apps.csv; dee:share far " + swarm + " --nats " + Sandbox.SHOWN_NATS;
    assertThat(first.ask(sandbox.localize(share))).isEmpty();
  }

  private static void closeModels(Terminal shell) {
    for (List<String> models = list(shell); models.size() > 1; models = list(shell)) {
      assertThat(shell.ask("dee:close " + models.get(1).split(",")[0])).isEmpty();
    }
  }

  private static List<String> list(Terminal shell) {
    return shell.ask("dee:models --format csv");
  }

  private static Map<String, Set<String>> optionsByCommand() {
    Map<String, Set<String>> options = new TreeMap<>();
    for (String line : first.ask("dee:help")) {
      String command = line.split(" ")[0];
      Set<String> names = new TreeSet<>(Set.of("--help"));
      first.ask(command + " --help").stream()
          .filter(help -> help.startsWith("  --"))
          .forEach(help -> names.add(findAll(OPTION, help).get(0)));
      options.put(command, names);
    }
    return options;
  }

  private static List<Excerpt> allCode() {
    return PAGES.stream()
        .flatMap(page -> Stream.of(page.spans(), page.blocks(""), page.blocks("sh")))
        .flatMap(List::stream)
        .toList();
  }

  private static List<String> findAll(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(MatchResult::group).toList();
  }
}
