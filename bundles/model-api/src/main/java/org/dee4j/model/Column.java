package org.dee4j.model;

import org.dee4j.value.ValueType;
import org.jspecify.annotations.Nullable;

/**
 * A column of a {@link Schema}. What is built from a column goes by its index, and so outlives a
 * change of names.
 *
 * @param index its place in the row, from 0
 * @param name its name; {@code c0}, {@code c1} and so on in a schema without names
 * @param type the type of its cells
 */
public record Column(int index, String name, ValueType type) {
  /**
   * Checks a value for this column, and returns it as it is stored.
   *
   * @throws IllegalArgumentException naming the column, if the value does not fit
   */
  public Object check(@Nullable Object value) {
    try {
      return type.check(value);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("column \"" + name + "\": " + e.getMessage(), e);
    }
  }

  /** As {@code name:type}. */
  @Override
  public String toString() {
    return name + ":" + type;
  }
}
