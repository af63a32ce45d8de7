package org.dee4j.runtime.table;

import java.util.List;
import org.dee4j.model.Schema;

/** Values that are in no model, as a row to compare a model's rows with. */
final class Probe extends TypedRow {
  private final Schema schema;
  private final Getters getters;
  private final Object[] cells;

  Probe(Schema schema, Getters getters, Object[] cells) {
    this.getters = getters;
    this.schema = schema;
    this.cells = cells;
  }

  @Override
  public Schema schema() {
    return schema;
  }

  @Override
  public boolean isRemoved() {
    return false;
  }

  @Override
  public List<Object> values() {
    return List.of(cells);
  }

  @Override
  Getters getters() {
    return getters;
  }

  @Override
  Object cell(int column) {
    return cells[column];
  }

  @Override
  long longCell(int column) {
    return ((Number) cells[column]).longValue();
  }

  @Override
  double doubleCell(int column) {
    return (Double) cells[column];
  }
}
