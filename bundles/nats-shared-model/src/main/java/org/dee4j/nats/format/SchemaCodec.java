package org.dee4j.nats.format;

import java.util.List;
import java.util.stream.Stream;
import org.dee4j.gvariant.internal.Packer;
import org.dee4j.gvariant.internal.Unpacker;
import org.dee4j.model.Schema;
import org.dee4j.value.ValueType;
import org.jspecify.annotations.Nullable;

/** A schema or none: the types, the names if it has any, and the fields. */
final class SchemaCodec {
  private SchemaCodec() {}

  static void write(Packer out, @Nullable Schema schema) {
    out.flag(schema != null);
    if (schema == null) {
      return;
    }
    out.number(schema.size());
    schema.types().forEach(type -> out.text(type.toString()));
    out.flag(schema.hasNames());
    if (schema.hasNames()) {
      schema.columns().forEach(column -> out.text(column.name()));
    }
    out.number(schema.fields().size());
    schema
        .fields()
        .forEach(
            field -> out.number(field.column()).text(field.name()).text(field.type().toString()));
  }

  static @Nullable Schema read(Unpacker in) {
    if (!in.flag()) {
      return null;
    }
    int size = in.below(Schema.MAX_COLUMNS + 1);
    Schema schema = Schema.of(texts(in, size).stream().map(ValueType::of).toList());
    if (in.flag()) {
      schema = schema.withNames(texts(in, size));
    }
    for (int fields = in.count(); fields > 0; fields--) {
      schema = schema.withField(schema.column(in.below(size)).name(), in.text(), in.text());
    }
    return schema;
  }

  private static List<String> texts(Unpacker in, int count) {
    return Stream.generate(in::text).limit(count).toList();
  }
}
