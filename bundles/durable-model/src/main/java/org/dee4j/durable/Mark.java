package org.dee4j.durable;

import java.util.List;
import org.dee4j.gvariant.internal.GVariantBytes;
import org.dee4j.model.Column;
import org.dee4j.model.Schema;
import org.dee4j.value.ValueType;

/**
 * The entry that ends a checkpoint. Edits after the last mark do not count.
 *
 * @param rowBytes what the rows would take in a log of nothing else
 */
record Mark(Schema schema, long seqnum, long rowBytes) {
  private static final byte KIND = 'M';
  private static final ValueType TYPE = ValueType.of("(xxasasa(sss))");

  static boolean isMark(byte[] entry) {
    return entry[0] == KIND;
  }

  byte[] encode() {
    List<String> types = schema.types().stream().map(ValueType::toString).toList();
    List<String> names =
        schema.hasNames() ? schema.columns().stream().map(Column::name).toList() : List.of();
    List<List<String>> fields =
        schema.fields().stream()
            .map(f -> List.of(names.get(f.column()), f.name(), f.type().toString()))
            .toList();
    byte[] body =
        GVariantBytes.encode(TYPE, TYPE.check(List.of(seqnum, rowBytes, types, names, fields)));
    byte[] entry = new byte[1 + body.length];
    entry[0] = KIND;
    System.arraycopy(body, 0, entry, 1, body.length);
    return entry;
  }

  static Mark decode(byte[] entry) {
    List<?> members = (List<?>) GVariantBytes.decode(TYPE, entry, 1, entry.length);
    Schema schema = Schema.of(strings(members.get(2)).stream().map(ValueType::of).toList());
    List<String> names = strings(members.get(3));
    if (!names.isEmpty()) {
      schema = schema.withNames(names);
    }
    for (Object field : (List<?>) members.get(4)) {
      List<String> parts = strings(field);
      schema = schema.withField(parts.get(0), parts.get(1), parts.get(2));
    }
    return new Mark(schema, (Long) members.get(0), (Long) members.get(1));
  }

  private static List<String> strings(Object list) {
    return ((List<?>) list).stream().map(String.class::cast).toList();
  }
}
