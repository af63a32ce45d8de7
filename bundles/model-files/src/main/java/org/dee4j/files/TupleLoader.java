package org.dee4j.files;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dee4j.model.Schema;
import org.dee4j.value.ValueType;
import org.dee4j.value.Variant;
import org.jspecify.annotations.Nullable;

/** Reads GVariant text, a tuple a line. */
final class TupleLoader {
  /** A line that is not blank. */
  private record Tuple(long line, String text) {}

  private static final Pattern MEMBER = Pattern.compile("member ([0-9]+): (.*)", Pattern.DOTALL);

  private final SourceText source;
  private final BufferedReader lines;
  private long lineNumber;

  TupleLoader(SourceText source) {
    this.source = source;
    this.lines = new BufferedReader(source);
    this.lineNumber = source.skippedLines();
  }

  /** Reads rows of this schema or, if it is null, of the one that suits all lines. */
  Table read(@Nullable Schema known) throws IOException {
    List<List<Object>> rows = new ArrayList<>();
    if (known != null) {
      List<ValueType> types = known.types();
      for (Tuple tuple = next(); tuple != null; tuple = next()) {
        rows.add(parse(known, types, tuple));
      }
      return Table.of(known, rows);
    }
    List<Tuple> tuples = new ArrayList<>();
    for (Tuple tuple = next(); tuple != null; tuple = next()) {
      tuples.add(tuple);
    }
    List<ValueType> types = infer(tuples);
    Schema inferred = Schema.of(types);
    for (Tuple tuple : tuples) {
      rows.add(parse(inferred, types, tuple));
    }
    return Table.of(inferred, rows);
  }

  private @Nullable Tuple next() throws IOException {
    for (String text = lines.readLine(); text != null; text = lines.readLine()) {
      lineNumber++;
      Optional<String> fault = source.fault(text);
      if (fault.isPresent()) {
        throw new LoadException(source.file(), lineNumber, fault.get());
      }
      if (!text.isBlank()) {
        return new Tuple(lineNumber, text);
      }
    }
    return null;
  }

  private List<Object> parse(Schema schema, List<ValueType> types, Tuple tuple) throws IOException {
    source.budget().addRow(types.size());
    try {
      return ValueType.parseTuple(types, tuple.text());
    } catch (IllegalArgumentException e) {
      String cause = String.valueOf(e.getMessage());
      Matcher member = MEMBER.matcher(cause);
      if (!member.matches()) {
        throw new LoadException(source.file(), tuple.line(), cause);
      }
      String column = schema.column(Integer.parseInt(member.group(1))).name();
      throw new LoadException(source.file(), tuple.line(), '"' + column + '"', member.group(2));
    }
  }

  /** Lines that do not tell their types, as with [] or nothing, take them from the others. */
  private List<ValueType> infer(List<Tuple> tuples) throws LoadException {
    List<ValueType> types = null;
    LoadException firstFailure = null;
    for (Tuple tuple : tuples) {
      try {
        List<ValueType> own = Variant.parseTuple(tuple.text()).stream().map(Variant::type).toList();
        types = types == null ? own : widened(types, own);
      } catch (IllegalArgumentException e) {
        if (firstFailure == null) {
          firstFailure =
              new LoadException(
                  source.file(),
                  tuple.line(),
                  e.getMessage() + "; if the line is right, give its types with --schema");
        }
      }
    }
    if (types == null) {
      throw Objects.requireNonNullElse(
          firstFailure,
          new LoadException(
              source.file(), "the file is empty, so it has no columns; give --schema"));
    }
    if (types.isEmpty() || types.size() > Schema.MAX_COLUMNS) {
      throw new LoadException(
          source.file(),
          tuples.get(0).line(),
          "a row has from 1 to the limit of "
              + Schema.MAX_COLUMNS
              + " columns, not "
              + types.size());
    }
    return types;
  }

  private static List<ValueType> widened(List<ValueType> types, List<ValueType> others) {
    if (types.equals(others) || types.size() != others.size()) {
      return types;
    }
    return IntStream.range(0, types.size())
        .mapToObj(i -> wider(types.get(i), others.get(i)))
        .toList();
  }

  /** A bare 1 suits any number type, and a bare value its maybe type. Real conflicts fail later. */
  private static ValueType wider(ValueType type, ValueType other) {
    boolean anyNumber =
        type.kind() == ValueType.Kind.INT32
            && (other.isInteger() || other.kind() == ValueType.Kind.DOUBLE);
    boolean maybe = other.kind() == ValueType.Kind.MAYBE && other.children().get(0).equals(type);
    return anyNumber || maybe ? other : type;
  }
}
