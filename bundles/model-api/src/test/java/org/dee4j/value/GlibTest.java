package org.dee4j.value;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checks the text form against the real GLib. */
class GlibTest {
  /** The distribution's own Python, as no other sees its GLib bindings. */
  private static final String PYTHON = "/usr/bin/python3";

  private static final String REFUSED = "!";

  @TempDir Path folder;

  @BeforeAll
  static void needsGlib() throws Exception {
    boolean installed =
        Files.isExecutable(Path.of(PYTHON))
            && new ProcessBuilder(PYTHON, "-c", "from gi.repository import GLib")
                    .redirectError(Redirect.DISCARD)
                    .start()
                    .waitFor()
                == 0;
    String advice = "GLib's Python bindings are missing: apt-get install python3-gi";
    assumeTrue(installed || System.getenv("CI") != null, advice);
    assertThat(installed).as(advice).isTrue();
  }

  @Test
  void infersTheTypeAndValueOfWhatIsAnnotatedHere() throws Exception {
    List<Variant> values = new RandomValues(11).variants(3000);
    assertReadAs(values.stream().map(value -> "\t" + value).toList(), values);
  }

  @Test
  void readsWhatIsFormattedHereGivenItsType() throws Exception {
    List<Variant> values = new RandomValues(12).variants(3000);
    assertReadAs(
        values.stream().map(v -> v.type() + "\t" + v.type().format(v.value())).toList(), values);
  }

  @Test
  void readsTheDeepestValues() throws Exception {
    List<Variant> values =
        List.of(
            Variant.parse("<".repeat(64) + "byte 1" + ">".repeat(64)),
            Variant.parse("<just ".repeat(32) + "int64 1" + ">".repeat(32)),
            Variant.parse("just ".repeat(63) + "@mi nothing"),
            Variant.parse("{1: ".repeat(32) + "1" + "}".repeat(32)));
    assertReadAs(values.stream().map(value -> "\t" + value).toList(), values);
  }

  @Test
  void agreesOnEachSpelling() throws Exception {
    List<Samples.Spelling> spellings = Samples.spellings();
    assertReadAs(
        spellings.stream().map(spelling -> "\t" + spelling.text()).toList(),
        spellings.stream().map(spelling -> Variant.parse(spelling.printed())).toList());
  }

  @Test
  void whateverItMakesOfDamagedTextIsMadeHereToo() throws Exception {
    RandomValues random = new RandomValues(13);
    List<String> texts =
        random.variants(10_000).stream()
            .map(value -> random.damaged(value.toString()))
            // GLib fails an assertion on an escape that is no character, and cuts bytes at a zero.
            .filter(text -> !text.matches("(?s).*\\\\[uU0-7].*"))
            .toList();
    List<String> printed = throughGlib(texts.stream().map(text -> "\t" + text).toList());
    assertThat(printed).filteredOn(line -> !line.equals(REFUSED)).hasSizeGreaterThan(1000);
    for (int i = 0; i < texts.size(); i++) {
      if (!printed.get(i).equals(REFUSED)) {
        assertThat(Variant.parse(texts.get(i)))
            .as(texts.get(i))
            .isEqualTo(Variant.parse(printed.get(i)));
      }
    }
  }

  private void assertReadAs(List<String> lines, List<Variant> expected) throws Exception {
    List<String> printed = throughGlib(lines);
    for (int i = 0; i < lines.size(); i++) {
      assertThat(printed.get(i)).as(lines.get(i)).isNotEqualTo(REFUSED);
      assertThat(Variant.parse(printed.get(i))).as(lines.get(i)).isEqualTo(expected.get(i));
    }
  }

  private List<String> throughGlib(List<String> lines) throws IOException, InterruptedException {
    Path input = Files.write(folder.resolve("input"), lines);
    Process python =
        new ProcessBuilder(PYTHON, "-c", Samples.read("glib-parse.py"))
            .redirectInput(input.toFile())
            .redirectError(folder.resolve("errors").toFile())
            .start();
    List<String> printed = python.inputReader(UTF_8).lines().toList();
    assertThat(python.waitFor()).as(Files.readString(folder.resolve("errors"))).isZero();
    assertThat(printed).hasSameSizeAs(lines);
    return printed;
  }
}
