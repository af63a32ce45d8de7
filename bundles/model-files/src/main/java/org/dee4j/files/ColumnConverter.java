package org.dee4j.files;

import static java.util.Objects.requireNonNull;
import static org.dee4j.files.DecimalMark.COMMA;
import static org.dee4j.files.DecimalMark.POINT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dee4j.files.ColumnPlan.Slot;
import org.dee4j.value.ValueType;
import org.jspecify.annotations.Nullable;

/** Turns the columns of a whole CSV or TSV file into values, settling types and decimal marks. */
final class ColumnConverter {
  private static final int ROWS_THAT_SHOW_INTENT = 100;
  private static final Pattern AMOUNT =
      Pattern.compile("-?\\p{Sc}\\h?-?[0-9][0-9.,]*+|-?[0-9][0-9.,]*+\\h?[%\\p{Sc}]");

  private final SourceText source;
  private final char delimiter;
  private final @Nullable DecimalMark givenMark;
  private final List<CellColumn> columns;
  private final LongList lineNumbers;
  private final Map<Slot, Survey> surveys = new HashMap<>();

  ColumnConverter(
      SourceText source,
      char delimiter,
      @Nullable DecimalMark givenMark,
      List<CellColumn> columns,
      LongList lineNumbers) {
    this.source = source;
    this.delimiter = delimiter;
    this.givenMark = givenMark;
    this.columns = columns;
    this.lineNumbers = lineNumbers;
  }

  Table convert(ColumnPlan plan) throws LoadException {
    for (Slot slot : plan.slots()) {
      ValueType type = slot.type();
      if (slot.place() >= 0 && (type == null || Cells.isNumeric(Cells.withoutMaybe(type)))) {
        surveys.put(slot, new Survey(columns.get(slot.place()), type != null));
      }
    }
    List<ValueType> types = new ArrayList<>();
    List<IntFunction<Object>> values = new ArrayList<>();
    for (Slot slot : plan.slots()) {
      Survey survey = surveys.get(slot);
      DecimalMark mark = survey == null ? POINT : markOf(slot, survey);
      ValueType type =
          slot.type() != null ? slot.type() : infer(slot, requireNonNull(survey), mark);
      types.add(type);
      values.add(slot.place() < 0 ? row -> Optional.empty() : values(slot, type, mark));
    }
    return Table.ofColumns(plan.schema(types), lineNumbers.size(), values);
  }

  private DecimalMark markOf(Slot slot, Survey survey) throws LoadException {
    if (givenMark != null) {
      // A column such as 2.5 can only be read one way, whatever the others use.
      DecimalMark other = givenMark == POINT ? COMMA : POINT;
      return other == POINT && survey.proves(other) && !survey.shows(givenMark) ? other : givenMark;
    }
    if (survey.isAmbiguous()) {
      return markOfFile(slot, survey);
    }
    if (!survey.allows(COMMA) || survey.allows(POINT)) {
      return slot.type() != null && !survey.allows(POINT) && delimiter == ';' ? COMMA : POINT;
    }
    // Without more to go by, 10.100.200.100 is an address, and a quoted "1,2" a list.
    boolean credible =
        slot.type() != null
            || (survey.shows(COMMA) ? delimiter != ',' || survey.shows(POINT) : fileProves(COMMA));
    return credible ? COMMA : POINT;
  }

  /** For a column such as 1,234, which only the rest of the file can explain. */
  private DecimalMark markOfFile(Slot slot, Survey survey) throws LoadException {
    boolean points = fileProves(POINT);
    boolean commas = fileProves(COMMA);
    if (!commas && (points || (!survey.shows(COMMA) && delimiter != ';'))) {
      return POINT;
    }
    if (commas && !points && delimiter != ',') {
      return COMMA;
    }
    int row = survey.firstMarkedRow();
    String cell = String.valueOf(columns.get(slot.place()).text(row)).strip();
    throw failure(
        slot,
        row,
        Cells.excerpt(cell)
            + " is ambiguous, as its mark may group thousands or start a fraction; give --decimal point for "
            + POINT.normalized(cell)
            + ", --decimal comma for "
            + COMMA.normalized(cell)
            + ", or type s with --schema for text");
  }

  private boolean fileProves(DecimalMark mark) {
    return surveys.values().stream().anyMatch(survey -> survey.proves(mark));
  }

  private ValueType infer(Slot slot, Survey survey, DecimalMark mark) {
    ValueType type = survey.type(mark);
    if (type.isText() && givenMark == null && survey.proves(COMMA)) {
      warnOfText(slot, survey.firstMarkedRow(), "if that is a fraction, give --decimal comma");
    } else if (type.isText()) {
      warnOfStrayCell(slot, delimiter == ';' && givenMark == null ? COMMA : mark);
    }
    return type;
  }

  /** One "n/a" or "$5" makes text of a column of numbers, which would else go unnoticed. */
  private void warnOfStrayCell(Slot slot, DecimalMark mark) {
    CellColumn column = columns.get(slot.place());
    int sampled = Math.min(column.size(), ROWS_THAT_SHOW_INTENT);
    long numbers =
        IntStream.range(0, sampled)
            .mapToObj(column::text)
            .filter(
                cell -> cell != null && (isNumber(cell, mark) || AMOUNT.matcher(cell).matches()))
            .count();
    if (2 * numbers > sampled) {
      column
          .tellingRows()
          .filter(row -> column.text(row) != null && !isNumber(column.text(row), mark))
          .filter(row -> !String.valueOf(column.text(row)).isBlank())
          .boxed()
          .findFirst()
          // Codes such as 007, and long ids, are meant to be text.
          .filter(row -> !String.valueOf(column.text(row)).matches("[-+0-9 ]*[0-9]"))
          .ifPresent(
              row -> warnOfText(slot, row, "to get numbers, leave only a number in each cell"));
    }
  }

  private static boolean isNumber(@Nullable String cell, DecimalMark mark) {
    String number = cell == null ? null : mark.normalized(cell);
    return number != null && NumberKind.of(number) != NumberKind.NEITHER;
  }

  private void warnOfText(Slot slot, int row, String advice) {
    source.warn(
        "column \""
            + slot.name()
            + "\" is loaded as text because of "
            + Cells.excerpt(String.valueOf(columns.get(slot.place()).text(row)))
            + " on line "
            + lineNumbers.get(row)
            + "; "
            + advice
            + ", or give the column type s with --schema");
  }

  private IntFunction<Object> values(Slot slot, ValueType type, DecimalMark mark)
      throws LoadException {
    CellColumn column = columns.get(slot.place());
    Optional<IntFunction<Object>> ready = column.ready(type, mark);
    if (ready.isPresent()) {
      return ready.get();
    }
    boolean numeric = Cells.isNumeric(Cells.withoutMaybe(type));
    ObjectList values = new ObjectList();
    for (int row = 0; row < column.size(); row++) {
      String cell = column.text(row);
      try {
        values.add(Cells.parse(type, numeric && cell != null ? normalized(cell, mark) : cell));
      } catch (IllegalArgumentException e) {
        throw failure(slot, row, String.valueOf(e.getMessage()));
      }
    }
    // The texts are garbage from here on.
    columns.set(slot.place(), new CellColumn());
    return row -> requireNonNull(values.get(row));
  }

  private static String normalized(String cell, DecimalMark mark) {
    String number = mark.normalized(cell);
    if (number == null) {
      throw new IllegalArgumentException(
          Cells.excerpt(cell)
              + " is not a number with '"
              + mark.symbol
              + "' for its decimal mark; mend it, or give --decimal");
    }
    return number;
  }

  private LoadException failure(Slot slot, int row, String cause) {
    return new LoadException(source.file(), lineNumbers.get(row), '"' + slot.name() + '"', cause);
  }
}
