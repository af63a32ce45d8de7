package org.dee4j.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dee4j.value.ValueType;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a model, and the fields of its dictionary columns. Immutable.
 *
 * <pre>{@code
 * Schema.of("name:s", "rating:d", "hints:a{sv}").withField("hints", "size", "t")
 * }</pre>
 *
 * <p>Names are case-sensitive. A field goes by {@code column::field}, or by its bare name unless a
 * column or another field has that too.
 */
public final class Schema {
  /** How many columns a schema may have. */
  public static final int MAX_COLUMNS = 1024;

  /** How many fields a schema may have. Each that is added costs a pass over the others. */
  public static final int MAX_FIELDS = 4096;

  private static final ValueType VARDICT = ValueType.of("a{sv}");

  private final List<Column> columns;

  /** The same, for the paths that every write takes. */
  private final Column[] byIndex;

  private final boolean named;
  private final List<Field> fields;
  private final Map<String, Column> byName;

  private Schema(List<ValueType> types, List<String> names, List<Field> fields) {
    if (types.size() > MAX_COLUMNS) {
      throw new IllegalArgumentException(
          types.size() + " columns pass the limit of " + MAX_COLUMNS + " columns");
    }
    this.named = !names.isEmpty();
    this.fields = List.copyOf(fields);
    this.columns =
        IntStream.range(0, types.size())
            .mapToObj(i -> new Column(i, names.isEmpty() ? "c" + i : names.get(i), types.get(i)))
            .toList();
    this.byIndex = columns.toArray(Column[]::new);
    this.byName = new HashMap<>();
    for (Column column : columns) {
      checkName(column.name());
      if (byName.put(column.name(), column) != null) {
        throw new IllegalArgumentException("two columns are named \"" + column.name() + "\"");
      }
    }
  }

  /** Shares the columns, which are checked already. */
  private Schema(Schema base, Field added) {
    List<Field> all = new ArrayList<>(base.fields.size() + 1);
    all.addAll(base.fields);
    all.add(added);
    this.fields = Collections.unmodifiableList(all);
    this.named = base.named;
    this.columns = base.columns;
    this.byIndex = base.byIndex;
    this.byName = base.byName;
  }

  /**
   * A schema of columns written {@code name:type}, or all of them just {@code type}.
   *
   * @throws IllegalArgumentException for a bad type, a repeated name, or too many columns
   */
  public static Schema of(String... columns) {
    List<ValueType> types = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (String column : columns) {
      int colon = column.lastIndexOf(':');
      try {
        types.add(ValueType.of(column.substring(colon + 1)));
      } catch (IllegalArgumentException e) {
        String cause = colon < 0 ? "write it as name:type; " + e.getMessage() : e.getMessage();
        throw new IllegalArgumentException("column \"" + column + "\": " + cause, e);
      }
      if (colon >= 0) {
        names.add(column.substring(0, colon));
      }
    }
    if (!names.isEmpty() && names.size() != types.size()) {
      throw new IllegalArgumentException("write every column as name:type, or name none");
    }
    return new Schema(types, names, List.of());
  }

  /** A schema of these types, without names. */
  public static Schema of(List<ValueType> types) {
    return new Schema(List.copyOf(types), List.of(), List.of());
  }

  /** This schema under other names, one for each column. Fields stay with their columns. */
  public Schema withNames(List<String> names) {
    if (names.size() != size()) {
      throw new IllegalArgumentException(names.size() + " names for " + size() + " columns");
    }
    return new Schema(types(), List.copyOf(names), fields);
  }

  /**
   * This schema with one more field.
   *
   * @throws IllegalArgumentException unless the column is a named {@code a{sv}} one, or if it has
   *     the field with another type, or the schema has 4,096 fields already
   */
  public Schema withField(String column, String name, String type) {
    Column holder = column(column);
    if (!named || !holder.type().equals(VARDICT)) {
      throw new IllegalArgumentException(
          "column \"" + holder + "\" can have no field: only a named a{sv} column can");
    }
    checkName(name);
    Field field = new Field(holder.index(), name, ValueType.of(type));
    for (Field known : fields) {
      if (known.column() == field.column() && known.name().equals(name)) {
        if (known.equals(field)) {
          return this;
        }
        throw new IllegalArgumentException(
            "field \"" + qualifiedName(known) + "\" already has type " + known.type());
      }
    }
    if (fields.size() == MAX_FIELDS) {
      throw new IllegalArgumentException(
          "field \"" + name + "\" passes the limit of " + MAX_FIELDS + " fields");
    }
    return new Schema(this, field);
  }

  /** The number of columns. */
  public int size() {
    return byIndex.length;
  }

  public List<Column> columns() {
    return columns;
  }

  public List<ValueType> types() {
    return columns.stream().map(Column::type).toList();
  }

  /** Whether the columns were given names. If not, they go by {@code c0}, {@code c1} and so on. */
  public boolean hasNames() {
    return named;
  }

  /** The fields of all columns, in the order in which they were declared. */
  public List<Field> fields() {
    return fields;
  }

  /**
   * The column at this index.
   *
   * @throws IndexOutOfBoundsException if there is none
   */
  public Column column(int index) {
    if (index < 0 || index >= size()) {
      throw new IndexOutOfBoundsException("no column " + index + " among the " + size());
    }
    return byIndex[index];
  }

  /**
   * The column of this name.
   *
   * @throws IllegalArgumentException if there is none
   */
  public Column column(String name) {
    Column column = byName.get(name);
    if (column == null) {
      throw new IllegalArgumentException("no column \"" + name + "\"; the columns are " + this);
    }
    return column;
  }

  public Optional<Column> findColumn(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  /**
   * The field that goes by this name.
   *
   * @throws IllegalArgumentException if it is the bare name of fields in several columns
   */
  public Optional<Field> findField(String name) {
    if (byName.containsKey(name)) {
      return Optional.empty();
    }
    List<Field> found =
        fields.stream()
            .filter(f -> f.name().equals(name) || qualifiedName(f).equals(name))
            .toList();
    if (found.size() > 1) {
      throw new IllegalArgumentException(
          found.stream()
              .map(this::qualifiedName)
              .collect(Collectors.joining(" or ", "\"" + name + "\" is ambiguous; write ", "")));
    }
    return found.stream().findFirst();
  }

  /**
   * Checks a row whole, and returns its cells as they are stored, in a new array.
   *
   * @throws IllegalArgumentException naming the first column whose value does not fit
   */
  public Object[] check(@Nullable Object... values) {
    if (values.length != size()) {
      throw new IllegalArgumentException(miscount(values));
    }
    Object[] cells = new Object[values.length];
    // Each text is a cache miss. Asking all for their length before any is scanned overlaps them.
    for (int i = 0; i < cells.length; i++) {
      if (values[i] instanceof String text && text.isEmpty()) {
        cells[i] = byIndex[i].check(text);
      }
    }
    for (int i = 0; i < cells.length; i++) {
      if (cells[i] == null) {
        cells[i] = byIndex[i].check(values[i]);
      }
    }
    return cells;
  }

  /** Starts a row whose cells and fields are given one at a time. */
  public RowBuilder newRow() {
    return new RowBuilder(this);
  }

  private String miscount(@Nullable Object[] values) {
    String hint = "";
    if (values.length == 1 && values[0] instanceof RowBuilder) {
      hint = "; call build() on the builder";
    } else if (values.length == 1 && values[0] instanceof List) {
      hint = "; if the list is the whole row, pass its toArray()";
    }
    return "a row takes %d %s (%s), not %d%s"
        .formatted(size(), size() == 1 ? "value" : "values", this, values.length, hint);
  }

  private String qualifiedName(Field field) {
    return columns.get(field.column()).name() + "::" + field.name();
  }

  private static void checkName(String name) {
    if (name.isEmpty()) {
      throw new IllegalArgumentException("a column or field needs a name that is not empty");
    }
    try {
      ValueType.of("s").check(name);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("in the name of a column or field, " + e.getMessage(), e);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Schema that
        && named == that.named
        && columns.equals(that.columns)
        && Set.copyOf(fields).equals(Set.copyOf(that.fields));
  }

  @Override
  public int hashCode() {
    return columns.hashCode();
  }

  /** As {@code name:s, rating:d}. */
  @Override
  public String toString() {
    return columns.stream().map(Column::toString).collect(Collectors.joining(", "));
  }
}
