package org.dee4j.runtime.table;

import org.dee4j.model.Row;
import org.dee4j.value.ValueType;
import org.dee4j.value.ValueType.Kind;

/** The typed getters of a row, which check the column's type and then read the cell. */
abstract class TypedRow implements Row {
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
    check(type(column).kind() == Kind.BOOLEAN, column, "getBoolean");
    return (Boolean) cell(column);
  }

  @Override
  public final int getInt(int column) {
    ValueType type = type(column);
    Kind kind = type.kind();
    boolean wide = kind == Kind.UINT32 || kind == Kind.INT64 || kind == Kind.UINT64;
    check(type.isInteger() && !wide, column, "getInt");
    return (int) longCell(column);
  }

  @Override
  public final long getLong(int column) {
    ValueType type = type(column);
    check(type.isInteger(), column, "getLong");
    long value = longCell(column);
    if (value < 0 && type.kind() == Kind.UINT64) {
      throw new ArithmeticException(
          Long.toUnsignedString(value) + " is too large for getLong; read it with get");
    }
    return value;
  }

  @Override
  public final double getDouble(int column) {
    check(type(column).kind() == Kind.DOUBLE, column, "getDouble");
    return doubleCell(column);
  }

  @Override
  public final String getString(int column) {
    check(type(column).isText(), column, "getString");
    return (String) cell(column);
  }

  private ValueType type(int column) {
    return schema().column(column).type();
  }

  private void check(boolean suits, int column, String getter) {
    if (!suits) {
      throw new IllegalArgumentException(
          "column \"" + schema().column(column) + "\" cannot be read with " + getter);
    }
  }
}
