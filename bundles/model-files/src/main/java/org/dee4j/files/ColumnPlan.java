package org.dee4j.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dee4j.model.Column;
import org.dee4j.model.Schema;
import org.dee4j.value.ValueType;
import org.jspecify.annotations.Nullable;

/** Which of a file's columns goes to which of the model's, and which types are left to infer. */
final class ColumnPlan {
  /** The place of a column that the file lacks. */
  static final int ABSENT = -1;

  /** A column of the model, with its place in the file, and its type unless that is inferred. */
  record Slot(String name, int place, @Nullable ValueType type) {}

  /** The file's columns do not suit the schema. */
  static final class Mismatch extends Exception {
    private static final long serialVersionUID = 1;

    /** The place of the column at fault, or {@link #ABSENT}. */
    final int place;

    Mismatch(int place, String cause) {
      super(cause);
      this.place = place;
    }
  }

  private final List<Slot> slots;
  private final @Nullable Schema fixed;
  private final boolean named;

  private ColumnPlan(List<Slot> slots, @Nullable Schema fixed, boolean named) {
    this.slots = slots;
    this.fixed = fixed;
    this.named = named;
  }

  /** For a file that names no columns. */
  static ColumnPlan byPosition(int width, @Nullable Schema known) throws Mismatch {
    if (known == null) {
      return new ColumnPlan(
          IntStream.range(0, width).mapToObj(i -> new Slot("c" + i, i, null)).toList(),
          null,
          false);
    }
    if (known.size() != width) {
      throw new Mismatch(
          ABSENT,
          width
              + (width == 1 ? " cell" : " cells")
              + " for the "
              + known.size()
              + " columns "
              + known);
    }
    return fixed(known, IntStream.range(0, width).toArray());
  }

  /**
   * For a file with names, of which those at the {@code used} places need a column. A column that
   * the file lacks must have a maybe type.
   *
   * @param extensible whether the model is new, and may get more columns than are known
   */
  static ColumnPlan byName(
      ColumnNames names, List<Integer> used, @Nullable Schema known, boolean extensible)
      throws Mismatch {
    if (known == null) {
      return completed(names, used, Schema.of(), new int[0]);
    }
    int[] places = names.placesOf(known);
    boolean unnamed = !known.hasNames() && IntStream.of(places).anyMatch(place -> place < 0);
    if (unnamed && known.size() == used.size()) {
      return fixed(
          extensible ? known.withNames(used.stream().map(names.usable()::get).toList()) : known,
          used.stream().mapToInt(place -> place).toArray());
    }
    List<Integer> surplus = new ArrayList<>(used);
    surplus.removeAll(IntStream.of(places).boxed().toList());
    if (!surplus.isEmpty() && !extensible) {
      throw new Mismatch(surplus.get(0), "the model has no such column; its columns are " + known);
    }
    for (Column column : known.columns()) {
      boolean optional = column.type().kind() == ValueType.Kind.MAYBE && surplus.isEmpty();
      if (places[column.index()] == ABSENT && !optional) {
        throw new Mismatch(
            ABSENT,
            "no column \""
                + column.name()
                + "\" among ("
                + String.join(", ", names.usable())
                + ")");
      }
    }
    return surplus.isEmpty() ? fixed(known, places) : completed(names, used, known, places);
  }

  List<Slot> slots() {
    return slots;
  }

  /** The schema, once every slot has its type. */
  Schema schema(List<ValueType> types) {
    if (fixed != null) {
      return fixed;
    }
    Schema schema = Schema.of(types);
    return named ? schema.withNames(slots.stream().map(Slot::name).toList()) : schema;
  }

  private static ColumnPlan fixed(Schema schema, int[] places) {
    return new ColumnPlan(
        schema.columns().stream()
            .map(column -> new Slot(column.name(), places[column.index()], column.type()))
            .toList(),
        schema,
        schema.hasNames());
  }

  /** The file's columns in its order: those that are given as they are, and the rest inferred. */
  private static ColumnPlan completed(
      ColumnNames names, List<Integer> used, Schema given, int[] places) {
    Slot[] slots = new Slot[names.usable().size()];
    used.forEach(place -> slots[place] = new Slot(names.usable().get(place), place, null));
    for (Column column : given.columns()) {
      int place = places[column.index()];
      slots[place] = new Slot(column.name(), place, column.type());
    }
    return new ColumnPlan(Arrays.stream(slots).filter(slot -> slot != null).toList(), null, true);
  }
}
