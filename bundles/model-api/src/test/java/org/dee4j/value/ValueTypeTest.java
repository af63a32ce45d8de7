package org.dee4j.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dee4j.value.ValueType.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValueTypeTest {
  @Test
  void aTypeKnowsItsParts() {
    ValueType type = ValueType.of("(ha{sv}mo)");
    assertThat(type.kind()).isEqualTo(Kind.TUPLE);
    assertThat(type.children()).map(ValueType::toString).containsExactly("h", "a{sv}", "mo");
    assertThat(type.children()).map(ValueType::isInteger).containsExactly(true, false, false);
    assertThat(type.children()).map(ValueType::isBasic).containsExactly(true, false, false);
    assertThat(type.children()).map(ValueType::isDictionary).containsExactly(false, true, false);
    assertThat(type.children().get(2).children()).singleElement().matches(ValueType::isText);
    assertThat(type.children().get(1))
        .isEqualTo(ValueType.of("a{sv}"))
        .hasSameHashCodeAs(ValueType.of("a{sv}"))
        .isNotEqualTo(ValueType.of("a{ss}"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "ii", "a", "m", "(i", "i)", "{vs}", "{s}", "{sii}", "(i}", "f", " i"})
  void aMalformedTypeIsRefused(String signature) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ValueType.of(signature))
        .withMessageStartingWith('"' + signature + "\" is not a valid type");
  }

  @ParameterizedTest
  @ValueSource(strings = {"*", "?", "r", "a*", "a{?*}", "(ir)"})
  void anIndefiniteTypeIsRefused(String signature) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ValueType.of(signature))
        .withMessageContaining("indefinite");
  }

  @ParameterizedTest
  @CsvSource({
    "y, 0, 255, java.lang.Integer",
    "n, -32768, 32767, java.lang.Integer",
    "q, 0, 65535, java.lang.Integer",
    "i, -2147483648, 2147483647, java.lang.Integer",
    "h, -2147483648, 2147483647, java.lang.Integer",
    "u, 0, 4294967295, java.lang.Long",
    "x, -9223372036854775808, 9223372036854775807, java.lang.Long",
    "t, 0, 18446744073709551615, java.math.BigInteger"
  })
  void anIntegerTypeTakesItsRangeAndNoMore(
      String signature, BigInteger min, BigInteger max, Class<?> stored) {
    ValueType type = ValueType.of(signature);
    for (BigInteger edge : List.of(min, max)) {
      assertThat(type.check(edge)).isInstanceOf(stored).hasToString(edge.toString());
    }
    for (BigInteger past : List.of(min.subtract(BigInteger.ONE), max.add(BigInteger.ONE))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> type.check(past))
          .withMessageContaining("from " + min + " to " + max);
    }
  }

  static Stream<Arguments> conversions() {
    return Stream.of(
        arguments("y", (byte) -1, 255),
        arguments("x", (short) 5, 5L),
        arguments("d", 1.5f, 1.5),
        arguments("d", 2, 2.0),
        arguments("s", new StringBuilder("a"), "a"),
        arguments("g", "", ""),
        arguments("v", 5, Variant.of("i", 5)),
        arguments("ay", new byte[] {-1}, List.of(255)),
        arguments("ax", new int[] {1}, List.of(1L)),
        arguments("as", Set.of("a"), List.of("a")),
        arguments("(sx)", new Object[] {"a", 1}, List.of("a", 1L)),
        arguments("{sx}", Map.entry("a", 1), Map.entry("a", 1L)),
        arguments("a{sx}", List.of(Map.entry("a", 1)), Map.of("a", 1L)),
        arguments("mi", null, Optional.empty()),
        arguments("mmi", 5, Optional.of(Optional.of(5))),
        arguments("mmi", Optional.of(Optional.empty()), Optional.of(Optional.empty())));
  }

  @ParameterizedTest
  @MethodSource("conversions")
  void checkGivesTheStoredForm(String type, Object given, Object stored) {
    assertThat(ValueType.of(type).check(given)).isEqualTo(stored);
  }

  static Stream<Arguments> misfits() {
    return Stream.of(
        arguments("s", null, "null is not text"),
        arguments("s", "a\0", "NUL character at index 1"),
        arguments("s", "a\ud800", "half a surrogate pair at index 1"),
        arguments("s", "\udc00\ud800", "half a surrogate pair at index 0"),
        arguments("b", 1, "true or false"),
        arguments("i", 1.0, "a whole number"),
        arguments("i", "two\nlines", "\"two\\nlines\" is not"),
        arguments("i", "x".repeat(1000), "x...\" is not"),
        arguments("i", BigInteger.ONE.shiftLeft(999), "a number of 1000 bits"),
        arguments("d", "1", "a double"),
        arguments("o", "/a/", "an object path"),
        arguments("o", "", "an object path"),
        arguments("g", "mi", "no maybe"),
        arguments("g", "a", "ends too early"),
        arguments("v", null, "not evident"),
        arguments("as", "a", "a list"),
        arguments("as", Arrays.asList("a", null), "null is not text"),
        arguments("(ii)", List.of(1), "a list of 2"),
        arguments("a{si}", List.of(1), "a map entry"),
        arguments("a{si}", 1, "a map"));
  }

  @ParameterizedTest(name = "{0}: {2}")
  @MethodSource("misfits")
  void checkNamesWhatDoesNotFit(String type, Object given, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ValueType.of(type).check(given))
        .withMessageContaining(cause);
  }

  @Test
  void aStoredValueIsADeepCopy() {
    byte[] bytes = {1};
    List<Object> list = new ArrayList<>(List.of(bytes));
    Object stored = ValueType.of("a{saay}").check(Map.of("k", list));
    bytes[0] = 2;
    list.clear();
    assertThat(stored).isEqualTo(Map.of("k", List.of(List.of(1))));
  }

  @Test
  @SuppressWarnings("unchecked")
  void aStoredValueCannotBeChanged() {
    List<Runnable> changes = new ArrayList<>();
    for (String text : List.of("[1]", "(1,)", "[byte 1]")) {
      changes.add(() -> ((List<Object>) Variant.parse(text).value()).set(0, 2));
    }
    Map<Object, Object> map = (Map<Object, Object>) Variant.parse("{1: 2}").value();
    changes.add(() -> map.put(3, 4));
    changes.add(() -> map.remove(1));
    changes.add(map::clear);
    changes.add(() -> map.entrySet().iterator().next().setValue(3));
    for (Runnable change : changes) {
      assertThatExceptionOfType(UnsupportedOperationException.class).isThrownBy(change::run);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 1000})
  void aDictionaryKeepsItsOrderAndRepeatedKeys(int keys) {
    List<Map.Entry<Integer, Integer>> entries =
        IntStream.range(0, 2 * keys).mapToObj(i -> Map.entry(-(i % keys), i)).toList();
    ValueType type = ValueType.of("a{ii}");
    Map<?, ?> stored = (Map<?, ?>) type.check(entries);
    assertThat(List.<Object>copyOf(stored.entrySet())).isEqualTo(entries);
    assertThat(stored.get(-1)).isEqualTo(1);
    assertThat(stored.containsKey(1)).isFalse();
    assertThat(stored.get(null)).isNull();
    assertThat(type.check(stored)).isEqualTo(stored).hasSameHashCodeAs(stored);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[false, true]",
        "[byte 1, 128]",
        "[uint64 1, 9223372036854775808]",
        "[-inf, -1.0, -0.0, 0.0, inf, nan]",
        "['', 'A', 'a', 'ab', 'é', 'Ａ', '😀']",
        "[nothing, just nothing, -1, 1]",
        "[[], [1], [1, 1], [2]]",
        "[(1, 'b'), (2, 'a'), (2, 'b')]",
        "[{}, {1: 1}, {1: 2}, {2: 1}]",
        "[<2.5>, <1>, <2>, <'a'>]"
      })
  void valuesCompareInThisOrder(String ascending) {
    Variant array = Variant.parse(ascending);
    ValueType type = array.type().children().get(0);
    List<?> values = (List<?>) array.value();
    for (int i = 0; i < values.size(); i++) {
      for (int j = 0; j < values.size(); j++) {
        assertThat(Integer.signum(type.compare(values.get(i), values.get(j))))
            .as("%d against %d", i, j)
            .isEqualTo(Integer.compare(i, j));
      }
    }
  }

  @Test
  void generatedValuesTieOnlyIfTheyPrintAlike() {
    RandomValues random = new RandomValues(4);
    for (Variant one : random.variants(5000)) {
      Variant other = random.like(one);
      int order = Integer.signum(one.type().compare(one.value(), other.value()));
      assertThat(Integer.signum(one.type().compare(other.value(), one.value()))).isEqualTo(-order);
      assertThat(order == 0).isEqualTo(one.toString().equals(other.toString()));
    }
  }
}
