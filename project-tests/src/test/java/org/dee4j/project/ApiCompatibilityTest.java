package org.dee4j.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import aQute.bnd.differ.Baseline;
import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Processor;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import aQute.bnd.service.diff.Type;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares the API with that of the commit in {@code config/api-baseline}, by bnd's rules. */
class ApiCompatibilityTest {
  private static final String GREETER =
      "@org.osgi.annotation.versioning.%s public interface Greeter { %s }";

  @TempDir Path scratch;

  @Test
  void keepsAllThatWasReleased() throws Exception {
    assumeTrue(hasHistory(), "this copy has no git history to take the released API from");
    String commit = Files.readString(Checkout.ROOT.resolve("config/api-baseline")).strip();
    Path released = Files.createDirectory(scratch.resolve("released"));
    Path archive = scratch.resolve("released.tar");
    run("git", "archive", "--output=" + archive, commit);
    run("tar", "-xf", archive.toString(), "-C", released.toString());

    assertThat(faults(released, Checkout.ROOT)).as("against " + commit).isEmpty();
  }

  @Test
  void refusesARemovedMethodWhateverTheVersion() throws Exception {
    assertThat(
            faults(tree("1.0.0", "ProviderType", "void hi();"), tree("2.0.0", "ProviderType", "")))
        .singleElement()
        .asString()
        .contains("breaks", "hi()");
  }

  @Test
  void refusesANewDutyForThoseWhoImplement() throws Exception {
    assertThat(
            faults(tree("1.0.0", "ConsumerType", ""), tree("1.1.0", "ConsumerType", "void hi();")))
        .singleElement()
        .asString()
        .contains("breaks", "hi()");
  }

  @Test
  void takesAnAdditionOnlyWithANewMinorVersion() throws Exception {
    Path released = tree("1.0.0", "ProviderType", "");
    assertThat(faults(released, tree("1.0.1", "ProviderType", "void hi();")))
        .singleElement()
        .asString()
        .contains("raise its @Version to 1.1.0");
    assertThat(faults(released, tree("1.1.0", "ProviderType", "void hi();"))).isEmpty();
  }

  private List<String> faults(Path released, Path present) throws Exception {
    List<String> faults = new ArrayList<>();
    try (Jar older = ApiJar.build(released, Files.createTempDirectory(scratch, "older"));
        Jar newer = ApiJar.build(present, Files.createTempDirectory(scratch, "newer"));
        Processor reporter = new Processor()) {
      assertThat(older.getResources().keySet()).anyMatch(name -> name.endsWith(".class"));
      for (Baseline.Info info :
          new Baseline(reporter, new DiffPluginImpl()).baseline(newer, older, null)) {
        Delta delta = info.packageDiff.getDelta();
        if (delta == Delta.MAJOR || delta == Delta.REMOVED) {
          faults.add(info.packageName + " breaks its users: " + changes(info.packageDiff).toList());
        } else if (info.mismatch) {
          faults.add(
              info.packageName + " has grown: raise its @Version to " + info.suggestedVersion);
        }
      }
    }
    return faults;
  }

  private static Stream<String> changes(Diff diff) {
    if (diff.getDelta() == Delta.UNCHANGED || diff.getType() == Type.VERSION) {
      return Stream.empty();
    }
    return diff.getDelta() == Delta.ADDED || diff.getDelta() == Delta.REMOVED
        ? Stream.of(diff.getName() + " " + diff.getDelta())
        : diff.getChildren().stream()
            .flatMap(ApiCompatibilityTest::changes)
            .map(change -> diff.getType() == Type.PACKAGE ? change : diff.getName() + " " + change);
  }

  private Path tree(String version, String role, String members) throws Exception {
    Path tree = Files.createTempDirectory(scratch, "tree");
    Path folder = Files.createDirectories(tree.resolve("bundles/sample/src/main/java/sample"));
    Files.writeString(
        folder.resolve("package-info.java"),
        "@Version(\"%s\") package sample; import org.osgi.annotation.versioning.Version;"
            .formatted(version));
    Files.writeString(
        folder.resolve("Greeter.java"), "package sample; " + GREETER.formatted(role, members));
    return tree;
  }

  /** An exported tree or a shallow clone has none. In any other, an unknown commit is a fault. */
  private static boolean hasHistory() throws Exception {
    return Files.exists(Checkout.ROOT.resolve(".git"))
        && run("git", "rev-parse", "--is-shallow-repository").equals("false")
        && !run("git", "rev-list", "--count", "HEAD").equals("1");
  }

  private static String run(String... command) throws Exception {
    Process process =
        new ProcessBuilder(command)
            .directory(Checkout.ROOT.toFile())
            .redirectErrorStream(true)
            .start();
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as("%s: %s", String.join(" ", command), said).isZero();
    return said.strip();
  }
}
