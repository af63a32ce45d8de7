package org.dee4j.shell;

import java.util.List;
import java.util.stream.Stream;
import org.dee4j.model.Column;
import org.dee4j.model.Schema;
import org.dee4j.value.ValueType;

/** Reads the values and schemas that users type. */
final class Values {
  private Values() {}

  /** Text for an {@code s} column is taken as typed; anything else is GVariant text. */
  static Object parse(Column column, String text) {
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

  static Object[] parseRow(Schema schema, List<String> texts) {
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
  static Schema parseSchema(String text) {
    return Schema.of(Stream.of(text.split(",", -1)).map(String::strip).toArray(String[]::new));
  }
}
