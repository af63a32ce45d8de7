package org.dee4j.value;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Seeded types and values that favour the edges. */
final class RandomValues {
  private static final String BASIC = "bynqiuxthdsog";
  private static final String AWKWARD =
      "a '\"\\\n\t\u0001\u007f\u00a0é\u0301\u200d\u2028\ufeff<>[],:@";
  private static final List<Double> DOUBLES =
      List.of(
          0.0,
          -0.0,
          0.1,
          1.0,
          1e17,
          1e-5,
          2e23,
          Double.NaN,
          Double.MIN_VALUE,
          -Double.MIN_NORMAL,
          Math.nextDown(Double.MIN_NORMAL),
          Double.MAX_VALUE,
          Double.POSITIVE_INFINITY,
          Double.NEGATIVE_INFINITY);

  private final Random random;

  RandomValues(long seed) {
    random = new Random(seed);
  }

  List<Variant> variants(int count) {
    return Stream.generate(() -> variant(4)).limit(count).toList();
  }

  /** Another value of the same type. */
  Variant like(Variant other) {
    return Variant.of(other.type(), value(other.type(), 2));
  }

  /** The text with a few characters dropped, doubled or swapped for others of its own. */
  String damaged(String text) {
    int[] characters = text.codePoints().toArray();
    StringBuilder damaged = new StringBuilder();
    for (int c : characters) {
      switch (random.nextInt(2 * characters.length + 2)) {
        case 0 -> damaged.append(random.nextBoolean() ? "" : " ");
        case 1 -> damaged.appendCodePoint(c).appendCodePoint(c);
        case 2 -> damaged.appendCodePoint(characters[random.nextInt(characters.length)]);
        default -> damaged.appendCodePoint(c);
      }
    }
    return damaged.toString();
  }

  private Variant variant(int depth) {
    ValueType type = ValueType.of(signature(depth));
    return Variant.of(type, value(type, depth));
  }

  private String signature(int depth) {
    return switch (depth <= 0 ? 0 : random.nextInt(10)) {
      case 1 -> "v";
      case 2 -> "m" + signature(depth - 1);
      case 3, 4 -> "a" + signature(depth - 1);
      case 5 -> "(" + String.join("", some(() -> signature(depth - 1))) + ")";
      case 6 -> "a{" + signature(0) + signature(depth - 1) + "}";
      case 7 -> "{" + signature(0) + signature(depth - 1) + "}";
      case 8 -> "ay";
      default -> String.valueOf(BASIC.charAt(random.nextInt(BASIC.length())));
    };
  }

  private Object value(ValueType type, int depth) {
    List<ValueType> children = type.children();
    return switch (type.kind()) {
      case BOOLEAN -> random.nextBoolean();
      case BYTE -> random.nextInt(3) == 0 ? 0 : random.nextInt(256);
      case INT16 -> signed(16);
      case UINT16 -> unsigned(16);
      case INT32, HANDLE -> signed(32);
      case UINT32 -> unsigned(32);
      case INT64 -> signed(64);
      case UINT64 -> unsigned(64);
      case DOUBLE -> real();
      case STRING -> String.join("", some(this::character));
      case OBJECT_PATH -> "/" + String.join("/", some(() -> "p_" + random.nextInt(10)));
      case SIGNATURE -> String.join("", some(() -> signature(2))).replace('m', 'a');
      case VARIANT -> variant(depth - 1);
      case MAYBE ->
          random.nextInt(3) == 0 ? Optional.empty() : Optional.of(value(children.get(0), depth));
      case ARRAY -> some(() -> value(children.get(0), depth - 1));
      case TUPLE -> children.stream().map(child -> value(child, depth - 1)).toList();
      case ENTRY -> Map.entry(value(children.get(0), depth), value(children.get(1), depth));
    };
  }

  private <T> List<T> some(Supplier<T> next) {
    return Stream.generate(next).limit(random.nextInt(4)).toList();
  }

  private BigInteger unsigned(int bits) {
    return switch (random.nextInt(4)) {
      case 0 -> BigInteger.ZERO;
      case 1 -> BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
      default -> new BigInteger(bits, random);
    };
  }

  private BigInteger signed(int bits) {
    return unsigned(bits).subtract(BigInteger.ONE.shiftLeft(bits - 1));
  }

  private double real() {
    return switch (random.nextInt(3)) {
      case 0 -> DOUBLES.get(random.nextInt(DOUBLES.size()));
      case 1 -> Double.longBitsToDouble(random.nextLong());
      default -> random.nextInt(2_000_000) / 1000.0 - 1000;
    };
  }

  private String character() {
    if (random.nextBoolean()) {
      return String.valueOf(AWKWARD.charAt(random.nextInt(AWKWARD.length())));
    }
    int end = random.nextBoolean() ? Character.MIN_SURROGATE : Character.MAX_CODE_POINT + 1;
    return Character.toString(random.nextInt(end == Character.MIN_SURROGATE ? 1 : 0x10000, end));
  }
}
