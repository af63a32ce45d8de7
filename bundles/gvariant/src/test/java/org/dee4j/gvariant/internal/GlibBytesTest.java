package org.dee4j.gvariant.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.dee4j.testkit.Child;
import org.dee4j.testkit.Requirements;
import org.dee4j.value.ValueType;
import org.dee4j.value.Variant;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Compares bytes with those of the real GLib. */
class GlibBytesTest {
  private static final HexFormat HEX = HexFormat.of();

  @BeforeAll
  static void needsGlib() {
    Requirements.glib();
  }

  @Test
  void writesAndReadsTheSameBytes() {
    assertSameBytes(new SeededValues(3).variants(3000));
  }

  @Test
  void widensOffsetsAtTheSameSizes() {
    List<Variant> values = new ArrayList<>();
    for (int length :
        IntStream.concat(IntStream.range(245, 258), IntStream.range(65_522, 65_538)).toArray()) {
      String text = "x".repeat(length);
      values.add(Variant.of("as", List.of(text, "")));
      values.add(Variant.of("(ssy)", List.of(text, "", 1)));
    }
    for (int count : new int[] {255, 256, 32_767, 32_768}) {
      values.add(Variant.of("aas", Collections.nCopies(count, List.of())));
    }
    assertSameBytes(values);
  }

  @Test
  void refusesTheSameDamage() {
    SeededValues values = new SeededValues(4);
    List<String> questions = new ArrayList<>();
    List<String> verdicts = new ArrayList<>();
    for (Variant value : values.variants(3000)) {
      byte[] bytes = values.damaged(GVariantBytes.encode(value.type(), value.value()));
      questions.add("judge " + value.type() + " " + HEX.formatHex(bytes));
      verdicts.add(String.valueOf(isAccepted(value.type(), bytes)));
    }
    List<String> answers = ask(questions);
    for (int i = 0; i < answers.size(); i++) {
      assertThat(verdicts.get(i)).as(questions.get(i)).isEqualTo(answers.get(i));
    }
  }

  private static boolean isAccepted(ValueType type, byte[] bytes) {
    try {
      GVariantBytes.decode(type, bytes, 0, bytes.length);
      return true;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  private void assertSameBytes(List<Variant> values) {
    List<String> answers = ask(values.stream().map(v -> "write " + v.type() + " " + v).toList());
    for (int i = 0; i < values.size(); i++) {
      Variant value = values.get(i);
      byte[] bytes = HEX.parseHex(answers.get(i));
      assertThat(GVariantBytes.encode(value.type(), value.value()))
          .as("%s", value)
          .isEqualTo(bytes);
      assertThat(GVariantBytes.decode(value.type(), bytes, 0, bytes.length))
          .isEqualTo(value.value());
    }
  }

  private List<String> ask(List<String> questions) {
    try (Child glib = Child.python(getClass(), "glib-bytes.py")) {
      List<String> answers = glib.answer(questions);
      assertThat(answers).hasSameSizeAs(questions);
      return answers;
    }
  }
}
