package org.dee4j.gvariant.internal;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dee4j.value.ValueType;
import org.dee4j.value.Variant;

/** Values that mix alignments, fixed and varying sizes, and empty containers. */
final class SeededValues {
  private static final String BASIC = "bynqiuxthdsssog";
  private static final List<String> TEXTS =
      List.of("", "a", "seven77", "é日\ud83d\ude00", "\ufffd", "long ".repeat(25));

  private final Random random;

  SeededValues(long seed) {
    random = new Random(seed);
  }

  List<Variant> variants(int count) {
    return Stream.generate(() -> variant(4)).limit(count).toList();
  }

  /** A copy with another length, or with one byte changed. */
  byte[] damaged(byte[] bytes) {
    if (bytes.length == 0 || random.nextInt(4) == 0) {
      return Arrays.copyOf(bytes, random.nextInt(bytes.length + 3));
    }
    byte[] copy = bytes.clone();
    int at = random.nextInt(copy.length);
    copy[at] = (byte) (random.nextBoolean() ? random.nextInt() : copy[at] + random.nextInt(-2, 3));
    return copy;
  }

  private Variant variant(int depth) {
    ValueType type = ValueType.of(signature(depth));
    return Variant.of(type, value(type, depth));
  }

  private String signature(int depth) {
    return switch (depth <= 0 ? 0 : random.nextInt(9)) {
      case 1 -> "v";
      case 2 -> "m" + signature(depth - 1);
      case 3, 4 -> "a" + signature(depth - 1);
      case 5, 6 -> "(" + String.join("", some(() -> signature(depth - 1))) + ")";
      case 7 -> (random.nextBoolean() ? "a{" : "{") + signature(0) + signature(depth - 1) + "}";
      default -> String.valueOf(BASIC.charAt(random.nextInt(BASIC.length())));
    };
  }

  private Object value(ValueType type, int depth) {
    List<ValueType> children = type.children();
    return switch (type.kind()) {
      case BOOLEAN -> random.nextBoolean();
      case BYTE -> random.nextInt(1 << 8);
      case INT16 -> (short) random.nextInt();
      case UINT16 -> random.nextInt(1 << 16);
      case INT32, HANDLE -> random.nextInt();
      case UINT32 -> random.nextLong(1L << 32);
      case INT64 -> random.nextLong();
      case UINT64 -> new BigInteger(64, random);
      case DOUBLE -> random.nextGaussian();
      case STRING -> TEXTS.get(random.nextInt(TEXTS.size()));
      case OBJECT_PATH -> "/" + String.join("/", some(() -> "p"));
      case SIGNATURE -> String.join("", some(() -> signature(0)));
      case VARIANT -> variant(depth - 1);
      case MAYBE ->
          random.nextInt(3) == 0 ? Optional.empty() : Optional.of(value(children.get(0), depth));
      case ARRAY -> some(() -> value(children.get(0), depth - 1));
      case TUPLE -> children.stream().map(child -> value(child, depth - 1)).toList();
      case ENTRY -> Map.entry(value(children.get(0), depth), value(children.get(1), depth - 1));
    };
  }

  private <T> List<T> some(Supplier<T> next) {
    return Stream.generate(next).limit(random.nextInt(5)).toList();
  }
}
