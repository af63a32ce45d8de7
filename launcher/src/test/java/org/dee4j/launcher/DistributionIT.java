package org.dee4j.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.dee4j.launcher.Dee4jProcess.Outcome;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked read-only under an awkward name, and run through a link. */
class DistributionIT {
  private static final Path THIS_JAVA = Path.of(System.getProperty("java.home"));
  private static final Pattern JAVA_VERSION = Pattern.compile("JAVA_VERSION=\"(\\d+)");

  @TempDir static Path user;
  private static Path installation;
  private static Path link;
  private static List<Path> unpacked;

  @TempDir Path folder;

  @BeforeAll
  static void unpack() throws Exception {
    installation = Files.createDirectory(user.resolve("it's dee4j, 100%+ [#1]"));
    String archive = System.getProperty("distribution");
    succeed(user, Map.of(), "tar", "-xzf", archive, "--strip-components=1", "-C", installation);
    succeed(user, Map.of(), "chmod", "-R", "a-w", installation);
    link = Files.createDirectories(user.resolve(".local/bin")).resolve("dee4j");
    Files.createSymbolicLink(link, Path.of("../..", installation.getFileName() + "/bin/dee4j"));
    unpacked = filesIn(installation);
  }

  @AfterAll
  static void nothingWasWrittenIntoIt() throws IOException {
    assertThat(filesIn(installation)).isEqualTo(unpacked);
  }

  @Test
  void theDemoRunsOnASmallRuntimeWithNoCompilerAndNoClassArchive() throws Exception {
    Path runtime = folder.resolve("a small runtime");
    String[] options = {
      "--add-modules", "java.se,jdk.security.auth", "--output", runtime.toString()
    };
    assertThat(ToolProvider.findFirst("jlink").orElseThrow().run(System.out, System.err, options))
        .isZero();
    assertThat(runtime.resolve("bin/javac")).doesNotExist();
    runDemo(runtime);
  }

  @Test
  void theDemoRunsOnTheNewestJavaThatIsInstalled() throws Exception {
    Optional<Path> newest = newestJava();
    assumeTrue(newest.isPresent(), "there is no newer Java beside this one");
    runDemo(newest.orElseThrow());
  }

  @Test
  void runsAtOnceMakeOneClassArchiveWhichLaterOnesUseOrPassOverInSilence() throws Exception {
    Outcome hello = new Outcome(0, List.of("hello"), List.of());
    List<String> command = dee4j("-c", "echo hello");
    try (Dee4jProcess one = new Dee4jProcess(folder, environment(THIS_JAVA, ""), command);
        Dee4jProcess other = new Dee4jProcess(folder, environment(THIS_JAVA, ""), command)) {
      assertThat(List.of(one.finish(), other.finish())).containsOnly(hello);
    }
    assertThat(filesIn(folder.resolve("a cache"))).singleElement().asString().endsWith(".jsa");

    for (String options : List.of("-XX:-UseCompressedOops", "-Xlog:class+load:file=classes")) {
      assertThat(run(folder, environment(THIS_JAVA, options), command)).isEqualTo(hello);
    }
    assertThat(folder.resolve("classes"))
        .content()
        .contains("org.dee4j.shell.ShellComponent source: shared objects file");
  }

  @Test
  void theNoticesNameEveryJarThatIsNotOurs() throws IOException {
    List<String> foreign = new ArrayList<>();
    for (Path file : unpacked.stream().filter(path -> path.toString().endsWith(".jar")).toList()) {
      try (JarFile jar = new JarFile(file.toFile())) {
        if (jar.getEntry("META-INF/maven/org.dee4j/") == null) {
          foreign.add(file.getFileName().toString());
        }
        jar.stream()
            .filter(entry -> entry.getName().endsWith(".jar"))
            .forEach(entry -> foreign.add(Path.of(entry.getName()).getFileName().toString()));
      }
    }
    assertThat(foreign).contains("jline.jar", "dbus-java-core.jar");
    assertThat(installation.resolve("THIRD-PARTY.md")).content().contains(foreign);
    assertThat(installation.resolve("licenses/org.apache.felix.scr/META-INF/NOTICE")).exists();
  }

  @Test
  void systemdFindsNothingWrongWithTheUnit() throws Exception {
    assumeTrue(Files.exists(Path.of("/usr/bin/systemd-analyze")) || System.getenv("CI") != null);
    Path unit =
        Files.copy(installation.resolve("systemd/dee4j.service"), folder.resolve("dee4j.service"));
    Map<String, String> own = Map.of("HOME", user.toString(), "XDG_RUNTIME_DIR", folder.toString());
    assertThat(succeed(folder, own, "systemd-analyze", "--user", "verify", unit).err())
        .noneMatch(line -> line.contains("dee4j.service"));
  }

  private void runDemo(Path java) throws Exception {
    Outcome demo = run(folder, environment(java, ""), dee4j("demo"));
    assertThat(demo.err()).isEmpty();
    assertThat(demo.status()).isZero();
    assertThat(String.join("\n", demo.out())).contains("α", "NEXT DOOR").doesNotContain("[warning");
  }

  private List<String> dee4j(String... arguments) {
    return Stream.concat(Stream.of(link.toString(), "--home", "home"), Stream.of(arguments))
        .toList();
  }

  private Map<String, String> environment(Path java, String options) {
    return Map.of(
        "JAVA_HOME", java.toString(),
        "JAVA_OPTS", options,
        "XDG_CACHE_HOME", folder.resolve("a cache").toString());
  }

  /** Looks beside this Java, and where variables such as JAVA_HOME_25_X64 point. */
  private static Optional<Path> newestJava() throws IOException {
    Stream<Path> named =
        System.getenv().entrySet().stream()
            .filter(variable -> variable.getKey().startsWith("JAVA_HOME"))
            .map(variable -> Path.of(variable.getValue()));
    try (Stream<Path> beside = Files.list(THIS_JAVA.getParent())) {
      return Stream.concat(named, beside)
          .filter(java -> version(java) > Runtime.version().feature())
          .max(Comparator.comparingInt(DistributionIT::version));
    }
  }

  private static int version(Path java) {
    try {
      Matcher version = JAVA_VERSION.matcher(Files.readString(java.resolve("release")));
      return version.find() ? Integer.parseInt(version.group(1)) : 0;
    } catch (IOException notAJava) {
      return 0;
    }
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  private static Outcome succeed(Path folder, Map<String, String> environment, Object... command)
      throws Exception {
    Outcome outcome = run(folder, environment, Stream.of(command).map(String::valueOf).toList());
    assertThat(outcome.status()).as("%s", outcome).isZero();
    return outcome;
  }

  private static Outcome run(Path folder, Map<String, String> environment, List<String> command)
      throws Exception {
    try (Dee4jProcess process = new Dee4jProcess(folder, environment, command)) {
      return process.finish();
    }
  }
}
