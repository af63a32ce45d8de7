package org.dee4j.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dee4j.value.ValueType;
import org.jspecify.annotations.Nullable;

/**
 * The values of a row, given by position or by name, for any method that takes a row's values.
 *
 * <pre>{@code
 * files.append(files.schema().newRow().set("name", "notes.txt").set("size", 1200).build());
 * }</pre>
 */
public final class RowBuilder {
  private final Schema schema;
  private final Map<Integer, Object> cells = new HashMap<>();

  RowBuilder(Schema schema) {
    this.schema = schema;
  }

  RowBuilder(Schema schema, List<Object> storedValues) {
    this(schema);
    storedValues.forEach(value -> cells.put(cells.size(), value));
  }

  /** Sets a cell, replacing what was given for it. */
  public synchronized RowBuilder set(int column, @Nullable Object value) {
    cells.put(column, schema.column(column).check(value));
    return this;
  }

  /** Sets a cell or a field, replacing what was given for it. A new field goes last. */
  public synchronized RowBuilder set(String name, @Nullable Object value) {
    Optional<Field> field = schema.findField(name);
    if (field.isEmpty()) {
      return set(schema.column(name).index(), value);
    }
    int column = field.get().column();
    return set(
        column, field.get().putInto((Map<?, ?>) cells.getOrDefault(column, Map.of()), value));
  }

  /**
   * The values. A dictionary or maybe that was not given is empty.
   *
   * @throws IllegalStateException if any other column was not given
   */
  public synchronized Object[] build() {
    return schema.columns().stream().map(this::valueOf).toArray();
  }

  private Object valueOf(Column column) {
    Object given = cells.get(column.index());
    if (given != null) {
      return given;
    }
    if (column.type().isDictionary()) {
      return Map.of();
    }
    if (column.type().kind() == ValueType.Kind.MAYBE) {
      return Optional.empty();
    }
    throw new IllegalStateException("column \"" + column.name() + "\" was given no value");
  }
}
