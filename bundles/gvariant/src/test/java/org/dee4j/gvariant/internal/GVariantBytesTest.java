package org.dee4j.gvariant.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.HexFormat;
import org.dee4j.value.ValueType;
import org.dee4j.value.Variant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GVariantBytesTest {
  @Test
  void readsWhatItWroteWhereverItLies() {
    int shift = 0;
    for (Variant value : new SeededValues(1).variants(5000)) {
      byte[] bytes = GVariantBytes.encode(value.type(), value.value());
      int from = shift++ % 9;
      byte[] around = new byte[from + bytes.length + 3];
      Arrays.fill(around, (byte) 0x55);
      System.arraycopy(bytes, 0, around, from, bytes.length);

      assertThat(GVariantBytes.decode(value.type(), around, from, from + bytes.length))
          .as("%s", value)
          .isEqualTo(value.value());
    }
  }

  @Test
  void acceptsOnlyTheOneSpellingOfAValue() {
    SeededValues values = new SeededValues(2);
    int refused = 0;
    for (Variant value : values.variants(20_000)) {
      byte[] bytes = values.damaged(GVariantBytes.encode(value.type(), value.value()));
      try {
        Object read = decode(value.type(), bytes);
        assertThat(GVariantBytes.encode(value.type(), read)).as("%s", value).isEqualTo(bytes);
      } catch (IllegalArgumentException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(5000, 15_000);
  }

  @ParameterizedTest
  @CsvSource({
    "b, 02, neither 0 nor 1",
    "i, 010000, takes 4 bytes has 3",
    "s, 61, does not end in a NUL",
    "s, 610000, NUL before its end",
    "s, c08000, not UTF-8",
    "s, eda08000, not UTF-8",
    "o, 6100, object path",
    "(), 01, padding",
    "(yi), 0101000002000000, padding",
    "(asas), '', too short",
    "(sy), 61000700 02, goes on after",
    "ai, 0100000002, fits no number",
    "as, 6100ff, fits no number",
    "aay, 0102 020102, overlaps",
    "ms, 610001, does not end in a zero",
    "v, 69, does not end in a type",
    "v, 002a, indefinite",
  })
  void namesWhatIsNotNormalForm(String type, String hex, String cause) {
    byte[] bytes = HexFormat.of().parseHex(hex.replace(" ", ""));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> decode(ValueType.of(type), bytes))
        .withMessageContaining(cause);
  }

  @Test
  void refusesOffsetsThatAreWiderThanNeeded() {
    byte[] bytes = new byte[256];
    bytes[254] = (byte) 254;
    assertThatIllegalArgumentException()
        .isThrownBy(() -> decode(ValueType.of("aay"), bytes))
        .withMessageContaining("wider");
  }

  @Test
  void nestsAsDeepAsACellAndNoDeeper() {
    ValueType variant = ValueType.of("v");
    assertThat(decode(variant, boxes(64)).toString()).endsWith(">".repeat(63));
    for (int depth : new int[] {65, 100_000}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> decode(variant, boxes(depth)))
          .withMessageContaining("64 levels");
    }
  }

  @ParameterizedTest
  @CsvSource({"ay", "ab", "a()", "s"})
  void refusesWhatIsLargerThanACell(String type) {
    byte[] bytes = new byte[ValueType.MAX_BYTES + 2];
    assertThatIllegalArgumentException()
        .isThrownBy(() -> decode(ValueType.of(type), bytes))
        .withMessageContaining("16 MiB");
  }

  private static byte[] boxes(int depth) {
    return HexFormat.of().parseHex("070079" + "0076".repeat(depth - 1));
  }

  private static Object decode(ValueType type, byte[] bytes) {
    return GVariantBytes.decode(type, bytes, 0, bytes.length);
  }
}
