package org.dee4j.files;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dee4j.files.JsonTree.Elements;
import org.dee4j.files.JsonTree.Members;
import org.dee4j.files.JsonTree.Null;
import org.dee4j.files.JsonTree.Numeral;
import org.dee4j.files.JsonTree.Text;
import org.dee4j.files.JsonTree.Truth;
import org.dee4j.value.ValueType;
import org.dee4j.value.ValueType.Kind;

/** Converts JSON to values of a given type. */
final class JsonValues {
  private JsonValues() {}

  /**
   * The value in its stored form. Null is empty text or an empty array, unless it can be nothing.
   *
   * @throws IllegalArgumentException if it does not fit the type
   */
  static Object stored(ValueType type, JsonTree tree) {
    Object value = convert(type, tree);
    return type.isBasic() ? value : type.check(value);
  }

  private static Object convert(ValueType type, JsonTree tree) {
    if (type.kind() == Kind.VARIANT) {
      return JsonVariants.read(tree);
    }
    if (type.kind() == Kind.MAYBE) {
      return maybe(type.children().get(0), tree);
    }
    if (tree instanceof Null) {
      return absent(type);
    }
    if (type.isBasic()) {
      return Cells.parse(type, scalarText(type, tree));
    }
    List<ValueType> children = type.children();
    if (type.isDictionary() && tree instanceof Members object) {
      List<ValueType> entry = children.get(0).children();
      return object.members().stream()
          .map(m -> Map.entry(Cells.parse(entry.get(0), m.key()), convert(entry.get(1), m.value())))
          .toList();
    }
    if (!(tree instanceof Elements array)) {
      throw mismatch(type, tree);
    }
    List<JsonTree> elements = array.elements();
    if (type.kind() == Kind.ARRAY) {
      return elements.stream().map(element -> convert(children.get(0), element)).toList();
    }
    if (elements.size() != children.size()) {
      throw mismatch(type, tree);
    }
    List<Object> members =
        IntStream.range(0, children.size())
            .mapToObj(i -> convert(children.get(i), elements.get(i)))
            .toList();
    return type.kind() == Kind.ENTRY ? Map.entry(members.get(0), members.get(1)) : members;
  }

  /** A maybe inside a maybe is saved in brackets, as null can stand for only one nothing. */
  private static Optional<Object> maybe(ValueType held, JsonTree tree) {
    if (tree instanceof Null) {
      return Optional.empty();
    }
    if (held.kind() == Kind.MAYBE && tree instanceof Elements box && box.elements().size() == 1) {
      return Optional.of(convert(held, box.elements().get(0)));
    }
    return Optional.of(convert(held, tree));
  }

  private static Object absent(ValueType type) {
    if (type.kind() == Kind.STRING) {
      return "";
    }
    if (type.kind() == Kind.ARRAY) {
      return List.of();
    }
    throw new IllegalArgumentException(
        "the value is missing or null, which type "
            + type
            + " cannot be; type m"
            + type
            + " allows gaps");
  }

  private static String scalarText(ValueType type, JsonTree tree) {
    if (tree instanceof Text text) {
      return text.text();
    }
    if (tree instanceof Numeral number) {
      return number.text();
    }
    if (tree instanceof Truth truth) {
      return String.valueOf(truth.value());
    }
    throw mismatch(type, tree);
  }

  private static IllegalArgumentException mismatch(ValueType type, JsonTree tree) {
    String found;
    if (tree instanceof Elements array) {
      found = "an array of " + array.elements().size();
    } else {
      found = tree instanceof Members ? "an object" : Cells.excerpt(scalarText(type, tree));
    }
    return new IllegalArgumentException(
        found + " does not fit type " + type + "; mend it, or use type v, which holds any value");
  }
}
