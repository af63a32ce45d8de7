package org.dee4j.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class VariantTest {
  static Stream<Arguments> evidentValues() {
    return Stream.of(
        arguments(true, "true"),
        arguments((byte) -1, "byte 0xff"),
        arguments((short) 1, "int16 1"),
        arguments(1, "1"),
        arguments(1L, "int64 1"),
        arguments(1f, "1.0"),
        arguments("a", "'a'"),
        arguments(new byte[] {1}, "[byte 0x01]"),
        arguments(Variant.of(1), "<1>"),
        arguments(List.of(List.of("a")), "[['a']]"),
        arguments(List.of(1, "a"), "[<1>, <'a'>]"),
        arguments(List.of(), "@av []"),
        arguments(Map.of(1, List.of(2L)), "{1: <[int64 2]>}"),
        arguments(Map.of(), "@a{sv} {}"));
  }

  @ParameterizedTest
  @MethodSource("evidentValues")
  void boxesAPlainValueAsItsEvidentType(Object value, String text) {
    assertThat(Variant.of(value)).hasToString(text);
  }

  @Test
  void refusesToGuessAnyOtherType() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Variant.of(Optional.of(1)))
        .withMessageContaining("use Variant.of(type, value)");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Variant.of(Map.of(1, 1, "a", 2)))
        .withMessageContaining("one basic type");
  }

  @Test
  void keepsItsExactTypeInsideAnother() {
    Variant inner = Variant.of("q", 7);
    assertThat(Variant.of("av", List.of(inner)).value()).isEqualTo(List.of(inner));
    assertThat(inner.type()).hasToString("q");
    assertThat(inner.value()).isEqualTo(7);
  }

  @Test
  void equalityGoesByTypeBitsAndOrder() {
    assertThat(Variant.of("u", 1)).isNotEqualTo(Variant.of("x", 1));
    assertThat(Variant.of(0.0)).isNotEqualTo(Variant.of(-0.0));
    assertThat(Variant.of(Double.NaN)).isEqualTo(Variant.parse("nan"));
    assertThat(Variant.parse("{1: 2, 3: 4}")).isNotEqualTo(Variant.parse("{3: 4, 1: 2}"));
  }
}
