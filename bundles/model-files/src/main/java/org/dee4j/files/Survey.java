package org.dee4j.files;

import java.util.EnumMap;
import java.util.Map;
import java.util.PrimitiveIterator;
import org.dee4j.value.ValueType;

/** What a whole column of cells could be: booleans, or numbers under either decimal mark. */
final class Survey {

  private final Map<DecimalMark, NumberKind> kinds = new EnumMap<>(DecimalMark.class);
  private boolean booleans = true;
  private boolean gaps;
  private boolean values;
  private boolean points;
  private boolean commas;
  private int firstMarkedRow = -1;

  /**
   * Looks at a column, until it can only be text.
   *
   * @param numeric whether its type is a number already, so that only its mark is in question
   */
  Survey(CellColumn column, boolean numeric) {
    PrimitiveIterator.OfInt rows = column.tellingRows().iterator();
    while (rows.hasNext() && (booleans || allows(DecimalMark.POINT) || allows(DecimalMark.COMMA))) {
      int row = rows.nextInt();
      String cell = column.text(row);
      if (cell == null || cell.isBlank()) {
        gaps = true;
      } else {
        add(row, cell, numeric);
      }
    }
  }

  /** Whether every cell is a number when read with this mark. */
  boolean allows(DecimalMark mark) {
    return kinds.get(mark) != NumberKind.NEITHER;
  }

  /** Whether some cell holds this mark. */
  boolean shows(DecimalMark mark) {
    return mark == DecimalMark.POINT ? points : commas;
  }

  /** Whether the column has fractions that only this mark explains. */
  boolean proves(DecimalMark mark) {
    return shows(mark) && allows(mark) && !isAmbiguous();
  }

  /** Whether the two marks both give numbers, and different ones. */
  boolean isAmbiguous() {
    return firstMarkedRow >= 0 && allows(DecimalMark.POINT) && allows(DecimalMark.COMMA);
  }

  int firstMarkedRow() {
    return firstMarkedRow;
  }

  /** The type that alters no value. */
  ValueType type(DecimalMark mark) {
    String type =
        !values ? "s" : booleans ? "b" : kinds.getOrDefault(mark, NumberKind.EITHER).type();
    return ValueType.of(gaps && !type.equals("s") ? "m" + type : type);
  }

  private void add(int row, String cell, boolean numeric) {
    values = true;
    booleans = booleans && Cells.isBoolean(cell.strip());
    points |= cell.indexOf('.') >= 0;
    commas |= cell.indexOf(',') >= 0;
    if (firstMarkedRow < 0 && (points || commas)) {
      firstMarkedRow = row;
    }
    for (DecimalMark mark : DecimalMark.values()) {
      if (allows(mark)) {
        String number = mark.normalized(cell);
        NumberKind kind = number == null ? NumberKind.NEITHER : kindOf(number, numeric);
        kinds.merge(mark, kind, NumberKind::and);
      }
    }
  }

  /** A typed column reports its own faults later, unless they rule out a mark. */
  private static NumberKind kindOf(String text, boolean numeric) {
    if (!numeric) {
      return NumberKind.of(text);
    }
    boolean marksFit = text.indexOf('.') == text.lastIndexOf('.');
    return marksFit ? NumberKind.EITHER : NumberKind.NEITHER;
  }
}
