package org.dee4j.dbus.rig;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dee4j.value.ValueType;
import org.dee4j.value.Variant;

/** Seeded types and values, of the kinds that D-Bus can carry. */
public final class CarriedValues {
  private static final String BASIC = "bynqiuxthdsog";
  private static final int[] CHARACTERS = {'a', ' ', '\n', 0xe9, 0x4e2d, 0xfffd, 0xffff, 0x1f600};

  private final Random random;

  public CarriedValues(long seed) {
    random = new Random(seed);
  }

  /** A cell, whose own type may have maybes. */
  public Variant cell() {
    return variant(4, "m");
  }

  private Variant variant(int depth, String maybe) {
    ValueType type = ValueType.of(signature(depth, maybe));
    return Variant.of(type, value(type));
  }

  private String signature(int depth, String maybe) {
    Supplier<String> inner = () -> signature(depth - 1, maybe);
    return switch (depth == 0 ? 0 : random.nextInt(8)) {
      case 1 -> "v";
      case 2 -> maybe + inner.get();
      case 3, 4 -> "a" + inner.get();
      case 5 -> "(" + inner.get() + String.join("", few(inner)) + ")";
      case 6 -> "a{" + signature(0, maybe) + inner.get() + "}";
      default -> String.valueOf(BASIC.charAt(random.nextInt(BASIC.length())));
    };
  }

  public Object value(ValueType type) {
    List<ValueType> children = type.children();
    long bits = random.nextInt(3) == 0 ? random.nextInt(3) - 1 : random.nextLong();
    return switch (type.kind()) {
      case BOOLEAN -> bits < 0;
      case BYTE -> bits & 0xff;
      case INT16 -> (short) bits;
      case UINT16 -> bits & 0xffff;
      case INT32, HANDLE -> (int) bits;
      case UINT32 -> bits & 0xffff_ffffL;
      case INT64 -> bits;
      case UINT64 -> new BigInteger(Long.toUnsignedString(bits));
      case DOUBLE -> bits / 1024.0;
      case STRING -> String.join("", few(this::character));
      case OBJECT_PATH -> "/" + String.join("/", few(() -> "p" + random.nextInt(100)));
      case SIGNATURE -> String.join("", few(() -> signature(2, "")));
      case VARIANT -> variant(random.nextInt(3), "");
      case MAYBE -> bits < 0 ? Optional.empty() : Optional.of(value(children.get(0)));
      case ARRAY -> few(() -> value(children.get(0)));
      case TUPLE -> children.stream().map(this::value).toList();
      case ENTRY -> Map.entry(value(children.get(0)), value(children.get(1)));
    };
  }

  private String character() {
    return Character.toString(CHARACTERS[random.nextInt(CHARACTERS.length)]);
  }

  private <T> List<T> few(Supplier<T> next) {
    return Stream.generate(next).limit(random.nextInt(4)).toList();
  }
}
