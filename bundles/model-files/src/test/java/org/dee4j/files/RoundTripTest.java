package org.dee4j.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dee4j.model.Model;
import org.dee4j.model.Schema;
import org.dee4j.value.ValueType;
import org.dee4j.value.Variant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whatever is saved loads back the same, for random schemas and values. */
class RoundTripTest extends Folder {
  private static final String BASIC_TYPES = "bynqiuxthdsogssdi";
  private static final List<String> PIECES =
      List.of(
          "",
          " ",
          "'",
          "\"",
          ",",
          ";",
          "|",
          "\t",
          "\n",
          "\r",
          "=",
          "-",
          ".",
          "1",
          "234",
          "a",
          "A",
          "é",
          "😀",
          "\\",
          "{\"",
          "[",
          "sep=",
          "```",
          "\uFEFF",
          "@gvariant",
          "NaN",
          "null",
          "Total");
  private static final double[] DOUBLES = {
    0, -0.0, 1.234, 1e7, -1e300, 2e23, Double.MIN_VALUE, Double.NaN, Double.NEGATIVE_INFINITY
  };

  private final Random random = new Random(4);

  @ParameterizedTest
  @EnumSource(Format.class)
  void anyModelLoadsBackTheSame(Format format) throws IOException {
    for (int round = 0; round < Integer.getInteger("rounds", 150); round++) {
      Schema schema = randomSchema();
      Model model = dee.models().create(schema);
      some(6, () -> schema.types().stream().map(this::value).toArray()).forEach(model::append);
      assertLoadsBack(model, format);
    }
  }

  @Test
  void aContainersTextMayPassTheLimitOfItsValue() throws IOException {
    Model model = create("flags:ab");
    model.append(Collections.nCopies(ValueType.MAX_BYTES / 6, false));
    Path file = folder.resolve("t.csv");
    ModelFiles.save(model, file, SaveOptions.DEFAULTS);
    assertThat(Files.size(file)).isGreaterThan(ValueType.MAX_BYTES);
    assertThat(rows(load(file, defaults.withSchema(model.schema()))).equals(rows(model))).isTrue();
  }

  private void assertLoadsBack(Model model, Format format) throws IOException {
    Path file = folder.resolve("t." + format);
    ModelFiles.save(model, file, SaveOptions.DEFAULTS);
    Model copy = dee.models().create(model.schema());
    String description = model.schema() + "\n" + Files.readString(file);
    try {
      ModelFiles.append(copy, file, defaults);
    } catch (LoadException e) {
      throw new AssertionError(description, e);
    }
    assertThat(printed(copy)).as(description).isEqualTo(printed(model));
  }

  /** Unlike equality of maps, this minds the order of entries. */
  private static List<String> printed(Model model) {
    List<ValueType> types = model.schema().types();
    return rows(model).stream().map(row -> ValueType.formatTuple(types, row)).toList();
  }

  private Schema randomSchema() {
    List<String> names =
        Stream.generate(this::text)
            .filter(name -> !name.isEmpty())
            .distinct()
            .limit(1 + random.nextInt(3))
            .toList();
    Schema schema = Schema.of(names.stream().map(name -> ValueType.of(type(3))).toList());
    return random.nextInt(8) == 0 ? schema : schema.withNames(names);
  }

  private String type(int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(12)) {
      case 1, 2 -> "m" + type(depth - 1);
      case 3 -> "a" + type(depth - 1);
      case 4 -> "(" + String.join("", some(3, () -> type(depth - 1))) + ")";
      case 5 -> (random.nextBoolean() ? "a{" : "{") + type(0) + type(depth - 1) + "}";
      case 6 -> "v";
      case 7 -> "a{sv}";
      default -> String.valueOf(BASIC_TYPES.charAt(random.nextInt(BASIC_TYPES.length())));
    };
  }

  private Object value(ValueType type) {
    List<ValueType> children = type.children();
    return switch (type.kind()) {
      case BOOLEAN -> random.nextBoolean();
      case BYTE -> random.nextInt(256);
      case INT16 -> (short) random.nextInt();
      case UINT16 -> random.nextInt(1 << 16);
      case INT32, HANDLE -> random.nextInt();
      case UINT32 -> random.nextLong() >>> 32;
      case INT64 -> random.nextLong() >> random.nextInt(64);
      case UINT64 -> new BigInteger(64, random).shiftRight(random.nextInt(2) * 40);
      case DOUBLE ->
          random.nextBoolean() ? DOUBLES[random.nextInt(DOUBLES.length)] : random.nextGaussian();
      case STRING -> text();
      case OBJECT_PATH -> random.nextBoolean() ? "/" : "/a/b";
      case SIGNATURE -> random.nextBoolean() ? "" : "a{sv}";
      case VARIANT -> {
        ValueType held = ValueType.of(type(random.nextInt(3)));
        yield Variant.of(held, value(held));
      }
      case MAYBE -> random.nextBoolean() ? Optional.empty() : Optional.of(value(children.get(0)));
      case ARRAY -> some(3, () -> value(children.get(0)));
      case TUPLE -> children.stream().map(this::value).toList();
      case ENTRY -> Map.entry(value(children.get(0)), value(children.get(1)));
    };
  }

  private String text() {
    return IntStream.range(0, random.nextInt(4))
        .mapToObj(i -> PIECES.get(random.nextInt(PIECES.size())))
        .collect(Collectors.joining());
  }

  private <T> List<T> some(int bound, Supplier<T> next) {
    return Stream.generate(next).limit(random.nextInt(bound)).toList();
  }
}
