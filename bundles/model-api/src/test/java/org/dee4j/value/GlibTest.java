package org.dee4j.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.dee4j.testkit.Child;
import org.dee4j.testkit.Requirements;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Checks the text form against the real GLib. */
class GlibTest {

  private static final String REFUSED = "!";

  @BeforeAll
  static void needsGlib() {
    Requirements.glib();
  }

  @Test
  void infersTheTypeAndValueOfWhatIsAnnotatedHere() {
    List<Variant> values = new RandomValues(11).variants(3000);
    assertReadAs(values.stream().map(value -> "\t" + value).toList(), values);
  }

  @Test
  void readsWhatIsFormattedHereGivenItsType() {
    List<Variant> values = new RandomValues(12).variants(3000);
    assertReadAs(
        values.stream().map(v -> v.type() + "\t" + v.type().format(v.value())).toList(), values);
  }

  @Test
  void readsTheDeepestValues() {
    List<Variant> values =
        List.of(
            Variant.parse("<".repeat(64) + "byte 1" + ">".repeat(64)),
            Variant.parse("<just ".repeat(32) + "int64 1" + ">".repeat(32)),
            Variant.parse("just ".repeat(63) + "@mi nothing"),
            Variant.parse("{1: ".repeat(32) + "1" + "}".repeat(32)));
    assertReadAs(values.stream().map(value -> "\t" + value).toList(), values);
  }

  @Test
  void agreesOnEachSpelling() {
    List<Samples.Spelling> spellings = Samples.spellings();
    assertReadAs(
        spellings.stream().map(spelling -> "\t" + spelling.text()).toList(),
        spellings.stream().map(spelling -> Variant.parse(spelling.printed())).toList());
  }

  @Test
  void whateverItMakesOfDamagedTextIsMadeHereToo() {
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

  private void assertReadAs(List<String> lines, List<Variant> expected) {
    List<String> printed = throughGlib(lines);
    for (int i = 0; i < lines.size(); i++) {
      assertThat(printed.get(i)).as(lines.get(i)).isNotEqualTo(REFUSED);
      assertThat(Variant.parse(printed.get(i))).as(lines.get(i)).isEqualTo(expected.get(i));
    }
  }

  private List<String> throughGlib(List<String> lines) {
    try (Child glib = Child.python(getClass(), "glib-parse.py")) {
      List<String> printed = glib.answer(lines);
      assertThat(printed).hasSameSizeAs(lines);
      return printed;
    }
  }
}
