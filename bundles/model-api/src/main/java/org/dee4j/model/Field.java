package org.dee4j.model;

import java.util.LinkedHashMap;
import java.util.Map;
import org.dee4j.value.ValueType;
import org.dee4j.value.Variant;
import org.jspecify.annotations.Nullable;

/**
 * A key that is declared for the dictionaries of an {@code a{sv}} column, so that it can be read
 * and written by name. The declared type is what a plain value is boxed as; rows that hold another
 * type under the key are not refused.
 *
 * @param column the index of the dictionary column
 * @param name the key
 * @param type the type of the key's values
 */
public record Field(int column, String name, ValueType type) {
  /**
   * A copy of a dictionary with this field set: in its old place, or else last.
   *
   * @throws IllegalArgumentException naming the field, if the value does not fit
   */
  public Map<Object, Object> putInto(Map<?, ?> dictionary, @Nullable Object value) {
    Map<Object, Object> copy = new LinkedHashMap<>();
    dictionary.forEach(copy::putIfAbsent);
    try {
      copy.put(name, Variant.of(type, value));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("field \"" + name + "\": " + e.getMessage(), e);
    }
    return copy;
  }
}
