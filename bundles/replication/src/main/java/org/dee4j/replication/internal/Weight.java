package org.dee4j.replication.internal;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dee4j.value.Variant;

/** About how many bytes rows and edits take, cheaply enough to keep count at every write. */
final class Weight {
  private static final long VALUE = 8;

  /** An edit that waits is several objects, beside its cells. */
  private static final int EDIT = 200;

  private Weight() {}

  static long of(Edit edit) {
    return EDIT + ofCells(edit.cells());
  }

  static long ofCells(List<Object> cells) {
    long bytes = VALUE;
    for (int i = 0; i < cells.size(); i++) {
      Object cell = cells.get(i);
      bytes +=
          cell instanceof String text
              ? VALUE + text.length()
              : cell instanceof Number ? VALUE : ofValue(cell);
    }
    return bytes;
  }

  private static long ofAll(Collection<?> values) {
    long bytes = VALUE;
    for (Object value : values) {
      bytes += ofValue(value);
    }
    return bytes;
  }

  private static long ofValue(Object value) {
    if (value instanceof Number) {
      return VALUE;
    } else if (value instanceof String text) {
      return VALUE + text.length();
    } else if (value instanceof Variant variant) {
      return VALUE + ofValue(variant.value());
    } else if (value instanceof Optional<?> maybe) {
      return maybe.map(Weight::ofValue).orElse(VALUE);
    } else if (value instanceof Map<?, ?> map) {
      return ofAll(map.keySet()) + ofAll(map.values());
    } else if (value instanceof Map.Entry<?, ?> entry) {
      return ofValue(entry.getKey()) + ofValue(entry.getValue());
    }
    return value instanceof List<?> list ? ofAll(list) : VALUE;
  }
}
