package org.dee4j.files;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dee4j.files.JsonTree.Elements;
import org.dee4j.files.JsonTree.Members;
import org.dee4j.files.JsonTree.Numeral;
import org.dee4j.files.JsonTree.Text;
import org.dee4j.files.JsonTree.Truth;
import org.dee4j.value.ValueType;
import org.dee4j.value.Variant;

/**
 * Variants in JSON, both ways. One whose type is what its plain value suggests is written plainly,
 * and any other spelled out, as {@code {"@gvariant": "uint16 7"}}.
 */
final class JsonVariants {
  private static final String SPELLED_OUT = "@gvariant";
  private static final ValueType DOUBLE = ValueType.of("d");

  private JsonVariants() {}

  static Variant read(JsonTree tree) {
    if (tree instanceof Text text) {
      return Variant.of("s", text.text());
    }
    if (tree instanceof Truth truth) {
      return Variant.of("b", truth.value());
    }
    if (tree instanceof Numeral number) {
      return number(number.text());
    }
    if (tree instanceof Elements array) {
      List<Variant> elements = array.elements().stream().map(JsonVariants::read).toList();
      return shareBasicType(elements)
          ? Variant.of("a" + elements.get(0).type(), elements.stream().map(Variant::value).toList())
          : Variant.of("av", elements);
    }
    if (!(tree instanceof Members object)) {
      return Variant.of("mv", null);
    }
    if (isSpelledOut(object) && object.members().get(0).value() instanceof Text text) {
      return Variant.parse(text.text());
    }
    return Variant.of(
        "a{sv}", object.members().stream().map(m -> Map.entry(m.key(), read(m.value()))).toList());
  }

  static boolean isSpelledOut(Members object) {
    return object.members().size() == 1 && object.members().get(0).key().equals(SPELLED_OUT);
  }

  static Map<String, String> spelledOut(Variant variant) {
    return Map.of(SPELLED_OUT, variant.toString());
  }

  /** Whether {@link #read} gets this variant back from its plain value. */
  static boolean isPlain(Variant variant) {
    ValueType type = variant.type();
    Object value = variant.value();
    return switch (type.toString()) {
      case "mv" -> value.equals(Optional.empty());
      case "a{sv}" -> !((Map<?, ?>) value).containsKey(SPELLED_OUT);
      case "av" -> !shareBasicType(((List<?>) value).stream().map(Variant.class::cast).toList());
      case "as", "ab", "ai", "ax", "ad" ->
          value instanceof List<?> list
              && !list.isEmpty()
              && list.stream().allMatch(element -> isPlain(type.children().get(0), element));
      default -> isPlain(type, value);
    };
  }

  private static boolean isPlain(ValueType type, Object value) {
    return switch (type.kind()) {
      case STRING, BOOLEAN, INT32 -> true;
      case INT64 -> ((Long) value).longValue() != ((Long) value).intValue();
      case DOUBLE -> NumberKind.of(value.toString()) == NumberKind.DOUBLE;
      default -> false;
    };
  }

  /** As in GLib, a whole number is an i if it fits. One that no type holds stays text. */
  private static Variant number(String text) {
    return switch (NumberKind.of(text)) {
      case LONG, EITHER -> {
        BigInteger whole = new BigInteger(text);
        yield Variant.of(whole.bitLength() < Integer.SIZE ? "i" : "x", whole);
      }
      case DOUBLE -> Variant.of(DOUBLE, Cells.parse(DOUBLE, text));
      case NEITHER -> Variant.of("s", text);
    };
  }

  private static boolean shareBasicType(List<Variant> variants) {
    return !variants.isEmpty()
        && variants.get(0).type().isBasic()
        && variants.stream().allMatch(variant -> variant.type().equals(variants.get(0).type()));
  }
}
