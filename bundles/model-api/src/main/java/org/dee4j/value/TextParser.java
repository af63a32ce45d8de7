package org.dee4j.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.dee4j.value.ValueType.Kind;
import org.jspecify.annotations.Nullable;

/** Reads GVariant text straight into stored values, led by their types. */
final class TextParser {
  /** As many as a schema has columns. */
  private static final int MAX_ROW_MEMBERS = 1024;

  private final TextCursor cursor;
  private Budget budget = new Budget();

  /** The types inside the variants ahead, where a scan has already passed them. */
  private Iterator<ValueType> inferred = Collections.emptyIterator();

  /** Which member of a row is being read, for an error; otherwise negative. */
  private int member = -1;

  private TextParser(String text) {
    cursor = new TextCursor(text);
  }

  static Object parse(ValueType type, String text) {
    return whole(text, parser -> parser.value(type, 0));
  }

  static Variant parse(String text) {
    return whole(text, parser -> parser.inferredValue(0));
  }

  /** Reads a tuple whose members each have limits of their own; without types, it infers them. */
  static List<Variant> parseRow(@Nullable List<ValueType> types, String text) {
    return whole(text, parser -> parser.row(types));
  }

  private static <T> T whole(String text, Function<TextParser, T> read) {
    TextParser parser = new TextParser(text);
    try {
      T result = read.apply(parser);
      parser.cursor.expectEnd();
      return result;
    } catch (IllegalArgumentException e) {
      String member = parser.member < 0 ? "" : "member " + parser.member + ": ";
      throw new IllegalArgumentException(
          member + e.getMessage() + ", at offset " + parser.cursor.tokenStart(), e);
    }
  }

  private List<Variant> row(@Nullable List<ValueType> given) {
    ValueType named = cursor.takeRowAnnotations();
    if (named != null && named.kind() != Kind.TUPLE) {
      throw new IllegalArgumentException("a row is a tuple, not " + Excerpt.ofType(named));
    }
    List<ValueType> types = given == null && named != null ? named.children() : given;
    if (!cursor.take('(')) {
      throw cursor.expected("a row in parentheses");
    }
    List<Variant> members = new ArrayList<>();
    while (types == null ? cursor.nextMember(members.size(), ')') : nextOf(types, members.size())) {
      member = members.size();
      if (member == MAX_ROW_MEMBERS) {
        throw new IllegalArgumentException(
            "the row passes the limit of " + MAX_ROW_MEMBERS + " members");
      }
      budget = new Budget();
      members.add(types == null ? inferredValue(0) : typedValue(types.get(member), 0));
      member = -1;
    }
    return List.copyOf(members);
  }

  private Variant inferredValue(int depth) {
    if (!inferred.hasNext()) {
      inferred = TypeScanner.scan(cursor, depth).iterator();
    }
    return typedValue(inferred.next(), depth);
  }

  private Variant typedValue(ValueType type, int depth) {
    return new Variant(type, value(type, depth));
  }

  private Object value(ValueType type, int depth) {
    cursor.takeAnnotations();
    if (type.isBasic()) {
      Object scalar = Scalars.check(type, scalar(type));
      budget.spend(Scalars.size(type, scalar));
      return scalar;
    }
    long entered = budget.enter(depth);
    Object container =
        switch (type.kind()) {
          case VARIANT -> variant(type, depth + 1);
          case MAYBE -> maybe(type.children().get(0), depth + 1);
          case TUPLE -> tuple(type, depth + 1);
          case ENTRY -> entry(type, depth + 1);
          default -> array(type, depth + 1);
        };
    budget.leave(entered);
    return container;
  }

  private Object scalar(ValueType type) {
    if (type.isText()) {
      require(cursor.atString(), "text in quotes", type);
      return QuotedText.read(cursor.takeQuoted());
    }
    if (type.kind() == Kind.BOOLEAN) {
      boolean truth = cursor.take("true");
      require(truth || cursor.take("false"), "true or false", type);
      return truth;
    }
    require(cursor.atNumber(), "a number", type);
    if (type.isInteger()) {
      return NumberText.readWhole(type, cursor.takeNumber());
    }
    return NumberText.readReal(type, cursor.takeNumber());
  }

  private Variant variant(ValueType type, int depth) {
    require(cursor.take('<'), "a value between < and >", type);
    Variant variant = inferredValue(depth);
    cursor.expect('>');
    return variant;
  }

  private Optional<Object> maybe(ValueType element, int depth) {
    // "just" may be left out, except where "nothing" follows it.
    if (!cursor.take("just") && cursor.take("nothing")) {
      return Optional.empty();
    }
    return Optional.of(value(element, depth));
  }

  private List<Object> tuple(ValueType type, int depth) {
    require(cursor.take('('), "a tuple", type);
    List<Object> members = new ArrayList<>();
    while (nextOf(type.children(), members.size())) {
      members.add(value(type.children().get(members.size()), depth));
    }
    return List.copyOf(members);
  }

  /** Moves on in a tuple that must have a member for each type. */
  private boolean nextOf(List<ValueType> types, int read) {
    boolean more = cursor.nextMember(read, ')');
    if (more != (read < types.size())) {
      throw new IllegalArgumentException(
          "expected a tuple of "
              + types.size()
              + " but found "
              + (more ? "more" : "one of " + read));
    }
    return more;
  }

  private Map.Entry<Object, Object> entry(ValueType type, int depth) {
    require(cursor.take('{'), "an entry", type);
    Map.Entry<Object, Object> entry = keyAndValue(type, ',', depth);
    cursor.expect('}');
    return entry;
  }

  private Map.Entry<Object, Object> keyAndValue(ValueType entry, char between, int depth) {
    Object key = value(entry.children().get(0), depth);
    cursor.expect(between);
    return Map.entry(key, value(entry.children().get(1), depth));
  }

  private Object array(ValueType type, int depth) {
    ValueType element = type.children().get(0);
    if (element.kind() == Kind.BYTE && cursor.atByteString()) {
      byte[] bytes = QuotedText.readBytes(cursor.takeQuoted());
      budget.spend(bytes.length);
      return new ByteList(bytes);
    }
    ArrayBuilder array = new ArrayBuilder(type);
    if (type.isDictionary() && cursor.take('{')) {
      for (int read = 0; cursor.nextMember(read, '}'); read++) {
        long entered = budget.enter(depth);
        array.add(keyAndValue(element, ':', depth + 1));
        budget.leave(entered);
      }
    } else {
      require(cursor.take('['), type.isDictionary() ? "a dictionary" : "an array", type);
      for (int read = 0; cursor.nextMember(read, ']'); read++) {
        array.add(value(element, depth));
      }
    }
    return array.build();
  }

  private void require(boolean found, String wanted, ValueType type) {
    if (!found) {
      throw cursor.expected(wanted + " (type " + Excerpt.ofType(type) + ")");
    }
  }
}
