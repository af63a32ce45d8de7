package org.dee4j.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.dee4j.files.ColumnPlan.Mismatch;
import org.dee4j.files.ColumnPlan.Slot;
import org.dee4j.files.JsonTree.Elements;
import org.dee4j.files.JsonTree.Member;
import org.dee4j.files.JsonTree.Members;
import org.dee4j.model.Schema;
import org.dee4j.value.ValueType;
import org.jspecify.annotations.Nullable;

/** Gathers the rows of JSON or JSON Lines into a column for each key, and converts those. */
final class JsonLoader {
  private static final ValueType TEXT = ValueType.of("s");

  /** The values under one key, with the line of each. They turn into stored values in place. */
  private record Values(String key, long firstLine, ObjectList cells, LongList lines) {
    JsonTree tree(int row) {
      return cells.get(row) instanceof JsonTree tree ? tree : JsonTree.NULL;
    }
  }

  private final SourceText text;
  private final Format format;
  private final @Nullable Schema known;
  private final boolean newModel;
  private final List<String> knownNames;
  private final Map<String, Values> columns = new LinkedHashMap<>();
  private final Map<String, Values> byKey = new HashMap<>();
  private final Map<String, Boolean> opened = new HashMap<>();
  private final LongList rowLines = new LongList();
  private boolean positional;

  /** Reads rows for a model of the target's schema or, if that is null, for a new one. */
  JsonLoader(SourceText text, Format format, @Nullable Schema given, @Nullable Schema target) {
    Schema schema = target == null ? given : target;
    this.text = text;
    this.format = format;
    this.known = schema;
    this.newModel = target == null;
    this.knownNames =
        schema == null
            ? List.of()
            : schema.columns().stream().map(column -> ColumnNames.folded(column.name())).toList();
  }

  Table read() throws IOException {
    boolean oneObject = format == Format.JSON && text.peek().stripLeading().startsWith("{");
    JsonRows.read(text, format, this::add);
    if (oneObject && rowLines.size() == 1) {
      Optional<Table> wrapped = wrappedRows();
      if (wrapped.isPresent()) {
        return wrapped.get();
      }
    }
    return convert();
  }

  /** Web services answer with one object, such as {"count": 2, "items": [{...}, {...}]}. */
  private Optional<Table> wrappedRows() throws LoadException {
    List<Values> lists =
        columns.values().stream()
            .filter(
                values ->
                    values.tree(0) instanceof Elements array
                        && !array.elements().isEmpty()
                        && array.elements().stream().allMatch(Members.class::isInstance))
            .toList();
    if (lists.size() != 1 || knownNames.contains(ColumnNames.folded(lists.get(0).key()))) {
      return Optional.empty();
    }
    Values list = lists.get(0);
    text.warn(
        "took the rows from the array under "
            + Cells.excerpt(list.key())
            + " and left out the rest; --format jsonl loads the whole object as one row");
    JsonLoader inner = new JsonLoader(text, format, known, newModel ? null : known);
    for (JsonTree row : ((Elements) list.tree(0)).elements()) {
      List<Member> members = ((Members) row).members();
      inner.add(row, members.isEmpty() ? list.firstLine() : lineOf(members.get(0)));
    }
    return Optional.of(inner.convert());
  }

  private void add(JsonTree row, long line) throws LoadException {
    positional = rowLines.size() == 0 ? row instanceof Elements : positional;
    if (row instanceof Members object && !positional) {
      addMembers("", object);
    } else if (row instanceof Elements array && positional) {
      for (int i = 0; i < array.elements().size(); i++) {
        put("c" + i, line, array.elements().get(i));
      }
    } else {
      throw new LoadException(
          text.file(), line, "rows are all objects, as {\"name\": \"Ada\"}, or all arrays");
    }
    rowLines.add(line);
    for (Values values : columns.values()) {
      if (values.cells().size() < rowLines.size()) {
        values.cells().add(null);
        values.lines().add(line);
      }
    }
    text.budget().addRow(columns.size());
  }

  private void addMembers(String prefix, Members object) throws LoadException {
    for (Member member : object.members()) {
      String key = prefix.isEmpty() ? member.key() : prefix + member.key();
      if (member.value() instanceof Members nested && opens(key)) {
        addMembers(key + ".", nested);
      } else if (!(member.value() instanceof JsonTree.Null && opens(key))) {
        put(key, lineOf(member), member.value());
      }
    }
  }

  /** Whether the schema asks for what is inside this key, as address.city does of address. */
  private boolean opens(String key) {
    return opened.computeIfAbsent(
        key,
        absent -> {
          String folded = ColumnNames.folded(key);
          return !knownNames.contains(folded)
              && knownNames.stream().anyMatch(name -> name.startsWith(folded + "."));
        });
  }

  private void put(String key, long line, JsonTree value) throws LoadException {
    Values values = byKey.get(key);
    if (values == null) {
      values = columnFor(key, line);
      byKey.put(key, values);
    }
    if (values.cells().size() > rowLines.size()) {
      throw failure(line, key, "the object has this key twice; remove one");
    }
    values.cells().add(value);
    values.lines().add(line);
  }

  private Values columnFor(String key, long line) throws LoadException {
    try {
      TEXT.check(key);
    } catch (IllegalArgumentException e) {
      throw new LoadException(text.file(), line, "in a key, " + causeOf(e, new JsonTree.Text(key)));
    }
    Optional<Values> sameName = sameColumnAs(key);
    if (sameName.isPresent()) {
      return sameName.get();
    }
    if (columns.size() == Schema.MAX_COLUMNS) {
      throw failure(line, key, "the keys pass the limit of " + Schema.MAX_COLUMNS + " columns");
    }
    Values values = new Values(key, line, new ObjectList(), new LongList());
    for (int row = 0; row < rowLines.size(); row++) {
      values.cells().add(null);
      values.lines().add(rowLines.get(row));
    }
    columns.put(key, values);
    return values;
  }

  /** Objects may spell the name of one known column in several ways. */
  private Optional<Values> sameColumnAs(String key) {
    String folded = ColumnNames.folded(key);
    if (knownNames.stream().filter(folded::equals).count() != 1) {
      return Optional.empty();
    }
    return columns.values().stream()
        .filter(values -> ColumnNames.folded(values.key()).equals(folded))
        .findFirst();
  }

  private Table convert() throws LoadException {
    if (known != null && rowLines.size() == 0) {
      return Table.of(known, List.of());
    }
    if (known == null && columns.isEmpty()) {
      throw new LoadException(text.file(), "the file is empty of keys and values; give --schema");
    }
    List<Values> places = List.copyOf(columns.values());
    ColumnPlan plan = plan(places);
    List<ValueType> types = new ArrayList<>();
    List<IntFunction<Object>> values = new ArrayList<>();
    for (Slot slot : plan.slots()) {
      ValueType type = slot.type() != null ? slot.type() : infer(places.get(slot.place()));
      types.add(type);
      values.add(
          slot.place() < 0 ? row -> Optional.empty() : stored(places.get(slot.place()), type));
    }
    return Table.ofColumns(plan.schema(types), rowLines.size(), values);
  }

  private ColumnPlan plan(List<Values> places) throws LoadException {
    try {
      if (positional) {
        return ColumnPlan.byPosition(places.size(), known);
      }
      ColumnNames names = new ColumnNames(List.copyOf(columns.keySet()));
      List<Integer> all = IntStream.range(0, places.size()).boxed().toList();
      return ColumnPlan.byName(names, all, known, newModel);
    } catch (Mismatch e) {
      String cause = String.valueOf(e.getMessage());
      throw e.place == ColumnPlan.ABSENT
          ? new LoadException(text.file(), rowLines.get(0), cause)
          : failure(places.get(e.place).firstLine(), places.get(e.place).key(), cause);
    }
  }

  private ValueType infer(Values values) throws LoadException {
    JsonShape shape = new JsonShape();
    for (int row = 0; row < rowLines.size(); row++) {
      shape.add(values.tree(row));
    }
    try {
      return ValueType.of(shape.type());
    } catch (IllegalArgumentException e) {
      throw failure(values.firstLine(), values.key(), String.valueOf(e.getMessage()));
    }
  }

  private IntFunction<Object> stored(Values values, ValueType type) throws LoadException {
    ObjectList cells = values.cells();
    for (int row = 0; row < cells.size(); row++) {
      JsonTree tree = values.tree(row);
      try {
        cells.set(row, JsonValues.stored(type, tree));
      } catch (IllegalArgumentException e) {
        throw failure(values.lines().get(row), values.key(), causeOf(e, tree));
      }
    }
    return row -> requireNonNull(cells.get(row));
  }

  /** A value that could not be decoded fails its type's check, but that is not what to mend. */
  private String causeOf(IllegalArgumentException e, JsonTree tree) {
    Optional<String> fault = text.mayHoldFaults() ? text.fault(tree.toString()) : Optional.empty();
    return fault.orElse(String.valueOf(e.getMessage()));
  }

  private long lineOf(Member member) {
    return text.skippedLines() + member.line();
  }

  private LoadException failure(long line, String key, String cause) {
    return new LoadException(text.file(), line, Cells.excerpt(key), cause);
  }
}
