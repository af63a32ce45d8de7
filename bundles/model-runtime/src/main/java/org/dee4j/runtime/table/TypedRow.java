package org.dee4j.runtime.table;

import org.dee4j.model.Row;
import org.dee4j.value.ValueType;

/** The typed getters of a row, which check the column's type and then read the cell. */
abstract class TypedRow implements Row {
  abstract Getters getters();

  abstract Object cell(int column);

  /** An integer cell; of a {@code t}, its 64 bits. */
  abstract long longCell(int column);

  abstract double doubleCell(int column);

  @Override
  public final Object get(int column) {
    return cell(schema().column(column).index());
  }

  @Override
  public final boolean getBoolean(int column) {
    check(Getters.BOOLEAN, column, "getBoolean");
    return (Boolean) cell(column);
  }

  @Override
  public final int getInt(int column) {
    check(Getters.INT, column, "getInt");
    return (int) longCell(column);
  }

  @Override
  public final long getLong(int column) {
    return getters().suits(Getters.LONG, column) ? longCell(column) : getUnsignedLong(column);
  }

  @Override
  public final double getDouble(int column) {
    check(Getters.DOUBLE, column, "getDouble");
    return doubleCell(column);
  }

  @Override
  public final String getString(int column) {
    check(Getters.STRING, column, "getString");
    return (String) cell(column);
  }

  private long getUnsignedLong(int column) {
    if (schema().column(column).type().kind() != ValueType.Kind.UINT64) {
      throw unsuited(column, "getLong");
    }
    long value = longCell(column);
    if (value < 0) {
      throw new ArithmeticException(
          Long.toUnsignedString(value) + " is too large for getLong; read it with get");
    }
    return value;
  }

  private void check(int getter, int column, String name) {
    if (!getters().suits(getter, column)) {
      throw unsuited(column, name);
    }
  }

  private IllegalArgumentException unsuited(int column, String getter) {
    return new IllegalArgumentException(
        "column \"" + schema().column(column) + "\" cannot be read with " + getter);
  }
}
