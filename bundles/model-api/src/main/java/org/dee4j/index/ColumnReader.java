package org.dee4j.index;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.dee4j.model.Column;
import org.dee4j.model.Row;
import org.dee4j.value.Variant;

/** Reads the cells of some columns as text. */
final class ColumnReader implements RowReader {
  private final int[] columns;

  ColumnReader(List<Column> columns) {
    if (columns.isEmpty()) {
      throw new IllegalArgumentException("an index needs at least one column");
    }
    this.columns = columns.stream().mapToInt(Column::index).toArray();
  }

  @Override
  public void read(Row row, Consumer<String> texts) {
    for (int column : columns) {
      flatten(row.get(column), texts);
    }
  }

  private static void flatten(Object value, Consumer<String> texts) {
    if (value instanceof String text) {
      texts.accept(text);
    } else if (value instanceof Variant variant) {
      flatten(variant.value(), texts);
    } else if (value instanceof Optional<?> maybe) {
      maybe.ifPresent(present -> flatten(present, texts));
    } else if (value instanceof List<?> members) {
      members.forEach(member -> flatten(member, texts));
    } else if (value instanceof Map<?, ?> dictionary) {
      dictionary.values().forEach(member -> flatten(member, texts));
    } else if (value instanceof Map.Entry<?, ?> entry) {
      flatten(entry.getValue(), texts);
    } else {
      texts.accept(value.toString());
    }
  }
}
