package org.dee4j.options.internal;

import java.util.List;
import java.util.stream.Stream;
import org.dee4j.model.Column;
import org.dee4j.model.Schema;
import org.dee4j.value.ValueType;

/** Reads the values, rows, lists and schemas that users type. */
public final class Values {
  private Values() {}

  /** Text for an {@code s} column is taken as typed; anything else is GVariant text. */
  public static Object parse(Column column, String text) {
    ValueType type = column.type();
    boolean barePath = type.kind() == ValueType.Kind.OBJECT_PATH && text.startsWith("/");
    if (type.kind() == ValueType.Kind.STRING || barePath) {
      return column.check(text);
    }
    try {
      return type.parse(text);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "column \"" + column.name() + "\" (type " + type + "): " + e.getMessage(), e);
    }
  }

  public static Object[] parseRow(Schema schema, List<String> texts) {
    if (texts.size() != schema.size()) {
      throw new IllegalArgumentException(
          "a row takes "
              + schema.size()
              + (schema.size() == 1 ? " value (" : " values (")
              + schema
              + "), not "
              + texts.size()
              + (texts.size() > schema.size() ? "; quote text that has spaces" : ""));
    }
    return schema.columns().stream()
        .map(column -> parse(column, texts.get(column.index())))
        .toArray();
  }

  /** Reads {@code a:s,b:i}. No type string holds a comma. */
  public static Schema parseSchema(String text) {
    return Schema.of(parseList(text).toArray(String[]::new));
  }

  /** Reads {@code a, b}. */
  public static List<String> parseList(String text) {
    return Stream.of(text.split(",", -1)).map(String::strip).toList();
  }
}
