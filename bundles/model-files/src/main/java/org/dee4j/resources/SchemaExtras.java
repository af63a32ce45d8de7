package org.dee4j.resources;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dee4j.model.Column;
import org.dee4j.model.Field;
import org.dee4j.model.Schema;
import org.dee4j.value.Variant;

/** Column names and fields, as the dictionary at the end of a serialized model. */
final class SchemaExtras {
  private static final String NAMES = "column-names";
  private static final String NAMES_TYPE = "as";
  private static final String FIELDS = "fields";
  private static final String FIELDS_TYPE = "a(uss)";

  private SchemaExtras() {}

  static Map<String, Variant> of(Schema schema) {
    List<String> names =
        schema.hasNames() ? schema.columns().stream().map(Column::name).toList() : List.of();
    // The sort is stable, so a file that was read is written with the same bytes.
    List<?> fields =
        schema.fields().stream()
            .sorted(Comparator.comparingInt(Field::column))
            .map(field -> List.<Object>of(field.column(), field.name(), field.type().toString()))
            .toList();
    Map<String, Variant> extras = new LinkedHashMap<>();
    extras.put(NAMES, Variant.of(NAMES_TYPE, names));
    extras.put(FIELDS, Variant.of(FIELDS_TYPE, fields));
    return extras;
  }

  /** A schema with the names and fields. Names that do not fit are dropped, as libdee does. */
  static Schema apply(Schema unnamed, Map<?, ?> extras) {
    List<String> names = list(extras, NAMES, NAMES_TYPE).stream().map(String.class::cast).toList();
    boolean namesFit =
        names.size() == unnamed.size()
            && Set.copyOf(names).size() == names.size()
            && !names.contains("");
    Schema schema = namesFit ? unnamed.withNames(names) : unnamed;

    for (Object entry : list(extras, FIELDS, FIELDS_TYPE)) {
      List<?> field = (List<?>) entry;
      long column = (Long) field.get(0);
      if (column >= schema.size()) {
        throw new IllegalArgumentException(
            "a field belongs to column " + column + ", but there are " + schema.size());
      }
      if (schema.hasNames()) {
        String holder = names.get((int) column);
        schema = schema.withField(holder, (String) field.get(1), (String) field.get(2));
      }
    }
    return schema;
  }

  private static List<?> list(Map<?, ?> extras, String key, String type) {
    return extras.get(key) instanceof Variant extra && extra.type().toString().equals(type)
        ? (List<?>) extra.value()
        : List.of();
  }
}
