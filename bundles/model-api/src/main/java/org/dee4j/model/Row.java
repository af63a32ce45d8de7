package org.dee4j.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dee4j.value.ValueType;
import org.dee4j.value.Variant;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A handle to a row. It reads the row as it is now, and stays valid through moves and swaps until
 * the row is removed; after that, reading throws {@link StaleRowException}.
 *
 * <p>A model and its views hand out the same handles. Compare them with {@code equals}, not {@code
 * ==}. Reading a cell is O(1). A getter that does not suit the column's type throws {@link
 * IllegalArgumentException}, as does an unknown column name.
 */
@ProviderType
public interface Row {
  /** The schema of the row's model. */
  Schema schema();

  /** Whether the row is gone: removed, or its model closed. */
  boolean isRemoved();

  /** All cells, as of one moment. */
  List<Object> values();

  /** A cell of any type, as the class that {@link ValueType} lists for it. */
  Object get(int column);

  /** A {@code b} cell. */
  boolean getBoolean(int column);

  /** A {@code y}, {@code n}, {@code q}, {@code i} or {@code h} cell. */
  int getInt(int column);

  /**
   * A cell of any integer type.
   *
   * @throws ArithmeticException for a {@code t} above {@link Long#MAX_VALUE}; use {@link #get}
   */
  long getLong(int column);

  /** A {@code d} cell. */
  double getDouble(int column);

  /** An {@code s}, {@code o} or {@code g} cell. */
  String getString(int column);

  default Object get(String column) {
    return get(schema().column(column).index());
  }

  default boolean getBoolean(String column) {
    return getBoolean(schema().column(column).index());
  }

  default int getInt(String column) {
    return getInt(schema().column(column).index());
  }

  default long getLong(String column) {
    return getLong(schema().column(column).index());
  }

  default double getDouble(String column) {
    return getDouble(schema().column(column).index());
  }

  default String getString(String column) {
    return getString(schema().column(column).index());
  }

  /**
   * An array cell, with elements of this class: {@code getList("tags", String.class)}.
   *
   * @throws ClassCastException if the elements are of another class
   */
  default <T> List<T> getList(int column, Class<T> elements) {
    if (!(get(column) instanceof List<?> list)) {
      throw new IllegalArgumentException(
          "column \"" + schema().column(column) + "\" cannot be read with getList");
    }
    return list.stream().map(elements::cast).toList();
  }

  default <T> List<T> getList(String column, Class<T> elements) {
    return getList(schema().column(column).index(), elements);
  }

  /**
   * A builder that starts with this row's values, for changing several as one change: {@code
   * apps.setRow(row, row.toBuilder().set("name", name).set("rating", 4.0).build())}.
   */
  default RowBuilder toBuilder() {
    return new RowBuilder(schema(), values());
  }

  /**
   * The cell or the unboxed field of this name. Empty if the schema has no such name, or the row
   * lacks the field.
   */
  default Optional<Object> find(String name) {
    Schema schema = schema();
    Optional<Field> field = schema.findField(name);
    if (field.isEmpty()) {
      return schema.findColumn(name).map(column -> get(column.index()));
    }
    Map<?, ?> dictionary = (Map<?, ?>) get(field.get().column());
    return Optional.ofNullable((Variant) dictionary.get(field.get().name())).map(Variant::value);
  }
}
