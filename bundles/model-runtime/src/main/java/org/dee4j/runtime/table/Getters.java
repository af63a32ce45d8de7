package org.dee4j.runtime.table;

import java.util.List;
import org.dee4j.value.ValueType;

/**
 * Which typed getters suit each column. A table's types never change, so it works this out once.
 */
final class Getters {
  static final int BOOLEAN = 1;
  static final int INT = 1 << 1;

  /** Of the types whose every value is a long, which {@code t} is not. */
  static final int LONG = 1 << 2;

  static final int DOUBLE = 1 << 3;
  static final int STRING = 1 << 4;

  static final Getters NONE = new Getters(List.of());

  private final byte[] suiting;

  Getters(List<ValueType> types) {
    suiting = new byte[types.size()];
    for (int column = 0; column < suiting.length; column++) {
      suiting[column] = (byte) suiting(types.get(column));
    }
  }

  /** False also if there is no such column. */
  boolean suits(int getter, int column) {
    return column >= 0 && column < suiting.length && (suiting[column] & getter) != 0;
  }

  private static int suiting(ValueType type) {
    return switch (type.kind()) {
      case BOOLEAN -> BOOLEAN;
      case BYTE, INT16, UINT16, INT32, HANDLE -> INT | LONG;
      case UINT32, INT64 -> LONG;
      case DOUBLE -> DOUBLE;
      case STRING, OBJECT_PATH, SIGNATURE -> STRING;
      default -> 0;
    };
  }
}
