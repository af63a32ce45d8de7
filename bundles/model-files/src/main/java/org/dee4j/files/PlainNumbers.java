package org.dee4j.files;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dee4j.value.ValueType;
import org.jspecify.annotations.Nullable;

/**
 * Cells such as 12, -2.50, 2,5 and the empty one, each packed into a long from which its exact text
 * can be had again: the digits, then a bit for a comma, then four for the length of the fraction. A
 * few fractions of another form, such as 1.0E-4, are kept beside them as text.
 */
final class PlainNumbers {
  /** So few are exact in a double, and so dividing by a power of ten rounds only once. */
  private static final int MAX_DIGITS = 15;

  private static final int DIGITS_SHIFT = 5;
  private static final int COMMA = 16;
  private static final int SCALE = 15;
  private static final long EMPTY = Long.MIN_VALUE;
  private static final double[] POWERS_OF_TEN =
      IntStream.rangeClosed(0, MAX_DIGITS).mapToDouble(power -> Math.pow(10, power)).toArray();

  /** Cells of one shape all say the same about a column's type and its decimal mark. */
  private enum Shape {
    EMPTY,
    WHOLE,
    POINT,
    POINT_OR_THOUSANDS,
    COMMA,
    COMMA_OR_THOUSANDS
  }

  /** A packed cell that no number has, as its comma would start a fraction of no digits. */
  private static final long ODD = COMMA;

  /** At most one cell in this many is kept as text, beyond the first few. */
  private static final int ODD_SHARE = 16;

  private final Map<Integer, String> oddCells = new HashMap<>();
  private final LongList packed = new LongList();
  private final Map<Shape, Integer> firstRows = new EnumMap<>(Shape.class);
  private long min = Long.MAX_VALUE;
  private long max = Long.MIN_VALUE;

  int size() {
    return packed.size();
  }

  void addEmpty() {
    add(EMPTY, Shape.EMPTY);
  }

  /** Adds a cell that is not empty, if it is a plain number. */
  boolean tryAdd(char[] chars, int start, int end) {
    boolean negative = chars[start] == '-';
    int first = negative ? start + 1 : start;
    int mark = end;
    long digits = 0;
    for (int i = first; i < end; i++) {
      char c = chars[i];
      if (c >= '0' && c <= '9') {
        digits = digits * 10 + (c - '0');
      } else if ((c == '.' || c == ',') && mark == end && i + 1 < end) {
        mark = i;
      } else {
        return false;
      }
    }
    int whole = mark - first;
    int scale = Math.max(0, end - mark - 1);
    if (whole == 0
        || whole + scale > MAX_DIGITS
        || (whole > 1 && chars[first] == '0')
        || (negative && digits == 0)) {
      return false;
    }
    long signed = negative ? -digits : digits;
    min = Math.min(min, signed);
    max = Math.max(max, signed);
    boolean mayGroup = scale == 3 && whole <= 3 && chars[first] != '0';
    if (scale == 0) {
      add(signed << DIGITS_SHIFT, Shape.WHOLE);
    } else if (chars[mark] == '.') {
      add((signed << DIGITS_SHIFT) | scale, mayGroup ? Shape.POINT_OR_THOUSANDS : Shape.POINT);
    } else {
      add(
          (signed << DIGITS_SHIFT) | COMMA | scale,
          mayGroup ? Shape.COMMA_OR_THOUSANDS : Shape.COMMA);
    }
    return true;
  }

  /**
   * Adds a fraction with a point that cannot be packed, unless there are many. So one very small
   * number does not cost a whole column its short way.
   */
  boolean tryAddOdd(String cell) {
    if (oddCells.size() > ODD_SHARE + size() / ODD_SHARE
        || NumberKind.of(cell) != NumberKind.DOUBLE) {
      return false;
    }
    oddCells.put(size(), cell);
    packed.add(ODD);
    return true;
  }

  /** The cell as it was written, or null for an empty one. */
  @Nullable String text(int row) {
    long cell = packed.get(row);
    if (cell == EMPTY) {
      return null;
    }
    if (cell == ODD) {
      return oddCells.get(row);
    }
    String text = BigDecimal.valueOf(cell >> DIGITS_SHIFT, (int) cell & SCALE).toPlainString();
    return (cell & COMMA) == 0 ? text : text.replace('.', ',');
  }

  /** The first row of each shape, and the odd ones, in order. */
  IntStream tellingRows() {
    return Stream.concat(firstRows.values().stream(), oddCells.keySet().stream())
        .mapToInt(row -> row)
        .sorted();
  }

  /** The stored values, unless it takes a look at each cell to convert them or to find a fault. */
  Optional<IntFunction<Object>> as(ValueType type, DecimalMark mark) {
    ValueType number = Cells.withoutMaybe(type);
    boolean maybe = type.kind() == ValueType.Kind.MAYBE;
    boolean points = has(Shape.POINT) || has(Shape.POINT_OR_THOUSANDS) || !oddCells.isEmpty();
    boolean commas = has(Shape.COMMA) || has(Shape.COMMA_OR_THOUSANDS);
    if (has(Shape.EMPTY) && !maybe) {
      return Optional.empty();
    }
    IntFunction<Object> values;
    if (number.kind() == ValueType.Kind.DOUBLE && !(mark == DecimalMark.POINT ? commas : points)) {
      values = this::fraction;
    } else if (number.isInteger() && !points && !commas && isInRange(number)) {
      values =
          number.kind() == ValueType.Kind.INT64 ? this::digits : row -> number.check(digits(row));
    } else {
      return Optional.empty();
    }
    return Optional.of(
        maybe
            ? row -> packed.get(row) == EMPTY ? Optional.empty() : Optional.of(values.apply(row))
            : values);
  }

  private long digits(int row) {
    return packed.get(row) >> DIGITS_SHIFT;
  }

  private double fraction(int row) {
    long cell = packed.get(row);
    return cell == ODD
        ? Double.parseDouble(oddCells.get(row))
        : (double) (cell >> DIGITS_SHIFT) / POWERS_OF_TEN[(int) cell & SCALE];
  }

  private boolean isInRange(ValueType integer) {
    try {
      integer.check(min);
      integer.check(max);
      return true;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  private boolean has(Shape shape) {
    return firstRows.containsKey(shape);
  }

  private void add(long cell, Shape shape) {
    if (!has(shape)) {
      firstRows.put(shape, packed.size());
    }
    packed.add(cell);
  }
}
