package org.dee4j.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dee4j.model.Column;
import org.dee4j.model.Schema;
import org.dee4j.value.ValueType;
import org.jspecify.annotations.Nullable;

/** The schema that a CSV or TSV file is read into, and the file's cell for each of its columns. */
final class ColumnPlan {
  private final Schema schema;
  private final int @Nullable [] places;

  private ColumnPlan(Schema schema, int @Nullable [] places) {
    this.schema = schema;
    this.places = places;
  }

  /** Every cell must have a column, and every column a cell unless it has a maybe type. */
  static ColumnPlan forModel(@Nullable Header header, Schema schema) throws LoadException {
    if (header == null) {
      return new ColumnPlan(schema, null);
    }
    int[] places = header.placesOf(schema);
    if (!schema.hasNames() && IntStream.of(places).allMatch(place -> place < 0)) {
      return new ColumnPlan(schema, null);
    }
    Set<Integer> matched = IntStream.of(places).boxed().collect(Collectors.toSet());
    int width = header.names().size();
    for (int place = 0; place < width; place++) {
      if (!matched.contains(place)) {
        throw header.surplus(place, schema);
      }
    }
    for (Column column : schema.columns()) {
      if (places[column.index()] < 0 && column.type().kind() != ValueType.Kind.MAYBE) {
        throw header.lacks(column);
      }
    }
    return new ColumnPlan(schema, places);
  }

  static ColumnPlan forNewModel(
      @Nullable Header header, @Nullable Schema given, int width, List<Line> lines)
      throws LoadException {
    if (given == null) {
      Schema inferred =
          Schema.of(
              IntStream.range(0, width).mapToObj(place -> Inference.typeOf(lines, place)).toList());
      return new ColumnPlan(header == null ? inferred : inferred.withNames(header.names()), null);
    }
    if (header == null) {
      return new ColumnPlan(given, null);
    }
    if (!given.hasNames()) {
      return new ColumnPlan(given.size() == width ? given.withNames(header.names()) : given, null);
    }
    return given.size() >= width ? forModel(header, given) : completed(header, given, lines);
  }

  /** The file's columns in its order: those that are given as they are, and the rest inferred. */
  private static ColumnPlan completed(Header header, Schema given, List<Line> lines)
      throws LoadException {
    int[] places = header.placesOf(given);
    List<String> names = new ArrayList<>(header.names());
    Map<Integer, ValueType> types = new HashMap<>();
    for (Column column : given.columns()) {
      if (places[column.index()] < 0) {
        throw header.lacks(column);
      }
      names.set(places[column.index()], column.name());
      types.put(places[column.index()], column.type());
    }
    List<ValueType> all =
        IntStream.range(0, names.size())
            .mapToObj(
                place -> types.computeIfAbsent(place, absent -> Inference.typeOf(lines, absent)))
            .toList();
    return new ColumnPlan(Schema.of(all).withNames(names), null);
  }

  Schema schema() {
    return schema;
  }

  boolean isByPosition() {
    return places == null;
  }

  /** The index of this column's cell in a line, or -1 if the file has none. */
  int placeOf(Column column) {
    return places == null ? column.index() : places[column.index()];
  }
}
