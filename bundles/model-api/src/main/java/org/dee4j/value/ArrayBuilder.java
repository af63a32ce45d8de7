package org.dee4j.value;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dee4j.value.ValueType.Kind;
import org.jspecify.annotations.Nullable;

/** Gathers stored elements into the stored form of an array: bytes, a dictionary or a list. */
final class ArrayBuilder {
  private final boolean isDictionary;
  private final List<Object> elements = new ArrayList<>();
  private final @Nullable ByteArrayOutputStream bytes;

  ArrayBuilder(ValueType type) {
    isDictionary = type.isDictionary();
    bytes = type.children().get(0).kind() == Kind.BYTE ? new ByteArrayOutputStream() : null;
  }

  void add(Object element) {
    if (bytes != null) {
      bytes.write((Integer) element);
    } else {
      elements.add(element);
    }
  }

  @SuppressWarnings("unchecked") // The elements of a dictionary are entries.
  Object build() {
    if (bytes != null) {
      return new ByteList(bytes.toByteArray());
    }
    List<?> stored = List.copyOf(elements);
    return isDictionary ? new EntryListMap((List<Map.Entry<Object, Object>>) stored) : stored;
  }
}
