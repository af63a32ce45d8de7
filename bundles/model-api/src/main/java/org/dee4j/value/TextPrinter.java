package org.dee4j.value;

import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dee4j.value.ValueType.Kind;

/**
 * Writes stored values as GVariant text. Where it annotates, it names a type only if a reader would
 * not infer it, and in an array only for the first element.
 */
final class TextPrinter {
  private final StringBuilder out = new StringBuilder();

  private TextPrinter() {}

  static String plain(ValueType type, Object value) {
    TextPrinter printer = new TextPrinter();
    printer.value(type, value, false);
    return printer.out.toString();
  }

  static String annotated(ValueType type, Object value) {
    TextPrinter printer = new TextPrinter();
    printer.value(type, value, true);
    return printer.out.toString();
  }

  static String row(List<ValueType> types, List<?> values) {
    TextPrinter printer = new TextPrinter();
    printer.tuple(types, values, true);
    return printer.out.toString();
  }

  private void value(ValueType type, Object value, boolean annotate) {
    switch (type.kind()) {
      case VARIANT -> variant((Variant) value);
      case MAYBE -> maybe(type, (Optional<?>) value, annotate);
      case ARRAY -> array(type, ValueOrder.members(value), annotate);
      case TUPLE -> tuple(type.children(), (List<?>) value, annotate);
      case ENTRY -> {
        out.append('{');
        keyAndValue(type, (Map.Entry<?, ?>) value, ", ", annotate);
        out.append('}');
      }
      case BOOLEAN, INT32, DOUBLE, STRING -> scalar(type, value);
      default -> {
        if (annotate) {
          out.append(type.kind().keyword).append(' ');
        }
        scalar(type, value);
      }
    }
  }

  private void scalar(ValueType type, Object value) {
    if (value instanceof String text) {
      QuotedText.write(text, text.indexOf('\'') < 0 ? '\'' : '"', out);
    } else if (value instanceof Double real) {
      out.append(NumberText.writeReal(real));
    } else if (type.kind() == Kind.BYTE) {
      out.append("0x").append(HexFormat.of().toHexDigits(((Integer) value).byteValue()));
    } else {
      out.append(value);
    }
  }

  private void variant(Variant variant) {
    out.append('<');
    value(variant.type(), variant.value(), true);
    out.append('>');
  }

  private void maybe(ValueType type, Optional<?> maybe, boolean annotate) {
    name(type, annotate);
    ValueType innerType = type;
    Object inner = maybe;
    int justs = 0;
    for (; inner instanceof Optional<?> level; justs++) {
      if (level.isEmpty()) {
        out.append("just ".repeat(justs)).append("nothing");
        return;
      }
      innerType = innerType.children().get(0);
      inner = level.get();
    }
    value(innerType, inner, false);
  }

  private void array(ValueType type, Collection<?> elements, boolean annotate) {
    if (elements instanceof ByteList bytes && isByteString(bytes)) {
      QuotedText.writeBytes(bytes.subList(0, bytes.size() - 1), out);
      return;
    }
    name(type, annotate && elements.isEmpty());
    ValueType elementType = type.children().get(0);
    out.append(type.isDictionary() ? '{' : '[');
    boolean first = true;
    for (Object element : elements) {
      out.append(first ? "" : ", ");
      if (element instanceof Map.Entry<?, ?> entry) {
        keyAndValue(elementType, entry, ": ", annotate && first);
      } else {
        value(elementType, element, annotate && first);
      }
      first = false;
    }
    out.append(type.isDictionary() ? '}' : ']');
  }

  private void tuple(List<ValueType> types, List<?> members, boolean annotate) {
    out.append('(');
    for (int i = 0; i < types.size(); i++) {
      out.append(i == 0 ? "" : ", ");
      value(types.get(i), members.get(i), annotate);
    }
    out.append(types.size() == 1 ? ",)" : ")");
  }

  private void keyAndValue(
      ValueType type, Map.Entry<?, ?> entry, String between, boolean annotate) {
    value(type.children().get(0), entry.getKey(), annotate);
    out.append(between);
    value(type.children().get(1), entry.getValue(), annotate);
  }

  private void name(ValueType type, boolean wanted) {
    if (wanted) {
      out.append('@').append(type).append(' ');
    }
  }

  private static boolean isByteString(ByteList bytes) {
    return !bytes.isEmpty() && bytes.indexOf(0) == bytes.size() - 1;
  }
}
