package org.dee4j.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dee4j.gvariant.internal.GVariantBytes;
import org.dee4j.value.ValueType;
import org.dee4j.value.Variant;

/**
 * GVariant text, after a line that gives its type, or is empty to have it inferred. What parses
 * comes back from each form that it can be written in.
 */
final class ValueText implements Target {
  private static final List<String> NEVER_PRINTED =
      List.of(
          "\"\\u00e9\\U0001f600\\a\\t\\\\\\'\"",
          "b\"\\377\\1\\n\\\"é\"",
          "(0x1f, -017, +1e3, 0x1.8p1, -nan, .5)");

  @Override
  public List<byte[]> seeds() {
    Stream<String> printed =
        Samples.VALUES.stream()
            .flatMap(v -> Stream.of("\n" + v, v.type() + "\n" + v.type().format(v.value())));
    return Stream.concat(printed, NEVER_PRINTED.stream().map(text -> "\n" + text))
        .map(text -> text.getBytes(UTF_8))
        .toList();
  }

  @Override
  public boolean accepts(byte[] input) {
    String[] lines = new String(input, UTF_8).split("\n", 2);
    String text = lines[lines.length - 1];
    Target.parsed(() -> Variant.parseTuple(text)).ifPresent(ValueText::checkRow);
    Optional<Variant> value =
        lines[0].isEmpty()
            ? Target.parsed(() -> Variant.parse(text))
            : Target.parsed(() -> ValueType.of(lines[0])).flatMap(type -> parse(type, text));
    value.ifPresent(ValueText::checkEveryForm);
    return value.isPresent();
  }

  static void checkEveryForm(Variant variant) {
    ValueType type = variant.type();
    assertThat(Variant.parse(variant.toString())).isEqualTo(variant);
    assertThat(parse(type, type.format(variant.value()))).contains(variant);
    byte[] bytes = GVariantBytes.encode(type, variant.value());
    assertThat(Variant.of(type, GVariantBytes.decode(type, bytes, 0, bytes.length)))
        .isEqualTo(variant)
        .hasSameHashCodeAs(variant);
  }

  private static Optional<Variant> parse(ValueType type, String text) {
    return Target.parsed(() -> type.parse(text)).map(value -> Variant.of(type, value));
  }

  private static void checkRow(List<Variant> row) {
    List<ValueType> types = row.stream().map(Variant::type).toList();
    List<Object> values = row.stream().map(Variant::value).toList();
    String text = ValueType.formatTuple(types, values);
    assertThat(Variant.parseTuple(text)).isEqualTo(row);
    assertThat(ValueType.parseTuple(types, text)).isEqualTo(values);
  }
}
