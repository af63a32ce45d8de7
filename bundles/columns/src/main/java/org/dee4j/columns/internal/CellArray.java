package org.dee4j.columns.internal;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Arrays;
import org.dee4j.value.ValueType;
import org.jspecify.annotations.Nullable;

/** The cells of one column by row id, unboxed where the type allows. */
abstract sealed class CellArray {
  static CellArray of(ValueType type) {
    return switch (type.kind()) {
      case BOOLEAN -> new Booleans();
      case BYTE, INT16, UINT16, INT32, HANDLE -> new Ints(false);
      case UINT32 -> new Ints(true);
      case INT64 -> new Longs(false);
      case UINT64 -> new Longs(true);
      case DOUBLE -> new Doubles();
      default -> new References();
    };
  }

  abstract CellArray copy();

  abstract void resize(int capacity);

  abstract Object get(int id);

  abstract void set(int id, Object value);

  long getLong(int id) {
    return ((Number) get(id)).longValue();
  }

  static final class Booleans extends CellArray {
    private boolean[] cells = {};

    @Override
    CellArray copy() {
      Booleans copy = new Booleans();
      copy.cells = cells.clone();
      return copy;
    }

    @Override
    void resize(int capacity) {
      cells = Arrays.copyOf(cells, capacity);
    }

    @Override
    Object get(int id) {
      return cells[id];
    }

    @Override
    void set(int id, Object value) {
      cells[id] = (Boolean) value;
    }
  }

  static final class Ints extends CellArray {
    private final boolean unsigned;
    private int[] cells = {};

    Ints(boolean unsigned) {
      this.unsigned = unsigned;
    }

    @Override
    CellArray copy() {
      Ints copy = new Ints(unsigned);
      copy.cells = cells.clone();
      return copy;
    }

    @Override
    void resize(int capacity) {
      cells = Arrays.copyOf(cells, capacity);
    }

    @Override
    Object get(int id) {
      return unsigned ? (Object) getLong(id) : (Object) cells[id];
    }

    @Override
    long getLong(int id) {
      return unsigned ? Integer.toUnsignedLong(cells[id]) : cells[id];
    }

    @Override
    void set(int id, Object value) {
      cells[id] = ((Number) value).intValue();
    }
  }

  static final class Longs extends CellArray {
    private final boolean unsigned;
    private long[] cells = {};

    Longs(boolean unsigned) {
      this.unsigned = unsigned;
    }

    @Override
    CellArray copy() {
      Longs copy = new Longs(unsigned);
      copy.cells = cells.clone();
      return copy;
    }

    @Override
    void resize(int capacity) {
      cells = Arrays.copyOf(cells, capacity);
    }

    @Override
    Object get(int id) {
      long bits = cells[id];
      if (!unsigned) {
        return bits;
      }
      BigInteger low = BigInteger.valueOf(bits & Long.MAX_VALUE);
      return bits < 0 ? low.setBit(Long.SIZE - 1) : low;
    }

    @Override
    long getLong(int id) {
      return cells[id];
    }

    @Override
    void set(int id, Object value) {
      cells[id] = ((Number) value).longValue();
    }
  }

  static final class Doubles extends CellArray {
    private double[] cells = {};

    @Override
    CellArray copy() {
      Doubles copy = new Doubles();
      copy.cells = cells.clone();
      return copy;
    }

    @Override
    void resize(int capacity) {
      cells = Arrays.copyOf(cells, capacity);
    }

    @Override
    Object get(int id) {
      return cells[id];
    }

    double getDouble(int id) {
      return cells[id];
    }

    @Override
    void set(int id, Object value) {
      cells[id] = (Double) value;
    }
  }

  static final class References extends CellArray {
    private @Nullable Object[] cells = {};

    @Override
    CellArray copy() {
      References copy = new References();
      copy.cells = cells.clone();
      return copy;
    }

    @Override
    void resize(int capacity) {
      cells = Arrays.copyOf(cells, capacity);
    }

    @Override
    Object get(int id) {
      return requireNonNull(cells[id]);
    }

    @Override
    void set(int id, Object value) {
      cells[id] = value;
    }

    void release(int id) {
      cells[id] = null;
    }
  }
}
