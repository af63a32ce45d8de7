package org.dee4j.dbus.messages;

import java.util.List;
import org.dee4j.dbus.wire.BodyReader;
import org.dee4j.dbus.wire.BodyWriter;
import org.dee4j.dbus.wire.WireTypes;
import org.dee4j.model.Column;
import org.dee4j.model.Schema;
import org.dee4j.value.ValueType;
import org.jspecify.annotations.Nullable;

/** Schemas: whole between dee4j peers, and as libdee knows them. */
final class SchemaCodec {
  /** None or one: types, names and fields. */
  static final String OPTIONAL = "a(asasa(uss))";

  static final ValueType NAMES = ValueType.of("as");
  static final ValueType FIELDS = ValueType.of("a(uss)");

  private SchemaCodec() {}

  static void writeOptional(BodyWriter body, @Nullable Schema schema) {
    int mark = body.beginArray(8);
    if (schema != null) {
      body.beginStruct();
      writeStrings(body, types(schema));
      writeStrings(body, names(schema));
      body.writeValue(FIELDS, fields(schema));
    }
    body.endArray(mark);
  }

  static @Nullable Schema readOptional(BodyReader body) {
    List<Schema> schemas =
        Protocol.readArray(
            body,
            8,
            () -> {
              body.beginStruct();
              Schema unnamed = ofTypes(readStrings(body));
              return withFields(withNames(unnamed, body.readValue(NAMES)), body.readValue(FIELDS));
            });
    if (schemas.size() > 1) {
      throw new IllegalArgumentException("it has several schemas");
    }
    return schemas.isEmpty() ? null : schemas.get(0);
  }

  static List<String> types(Schema schema) {
    return schema.types().stream().map(ValueType::toString).toList();
  }

  /** The types as libdee peers see them. */
  static List<String> wireTypes(Schema schema) {
    return schema.types().stream().map(type -> WireTypes.onWire(type).toString()).toList();
  }

  /** The known schema's types if these stand for them, so that maybes stay maybes; else these. */
  static Schema fromWireTypes(List<String> types, @Nullable Schema known) {
    return known != null && wireTypes(known).equals(types)
        ? Schema.of(known.types())
        : ofTypes(types);
  }

  static List<String> names(Schema schema) {
    return schema.hasNames() ? schema.columns().stream().map(Column::name).toList() : List.of();
  }

  static Object fields(Schema schema) {
    return FIELDS.check(
        schema.fields().stream()
            .map(field -> List.of(field.column(), field.name(), field.type().toString()))
            .toList());
  }

  /** Takes a stored {@code as}, which is empty for no names. */
  static Schema withNames(Schema schema, Object names) {
    List<String> list = ((List<?>) names).stream().map(String.class::cast).toList();
    return list.isEmpty() ? schema : schema.withNames(list);
  }

  /** Takes a stored {@code a(uss)}. */
  static Schema withFields(Schema schema, Object fields) {
    Schema result = schema;
    for (Object member : (List<?>) fields) {
      List<?> field = (List<?>) member;
      long column = (Long) field.get(0);
      if (column >= schema.size()) {
        throw new IllegalArgumentException(
            "it has a field in column " + column + " of " + schema.size());
      }
      result =
          result.withField(
              schema.column((int) column).name(), (String) field.get(1), (String) field.get(2));
    }
    return result;
  }

  static void writeStrings(BodyWriter body, List<String> values) {
    Protocol.writeArray(body, 4, values, body::writeString);
  }

  static List<String> readStrings(BodyReader body) {
    return Protocol.readArray(body, 4, body::readString);
  }

  private static Schema ofTypes(List<String> types) {
    Schema schema = Schema.of(types.stream().map(ValueType::of).toList());
    RowCodec.checkTypes(schema);
    return schema;
  }
}
