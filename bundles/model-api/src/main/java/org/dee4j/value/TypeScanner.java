package org.dee4j.value;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Looks ahead through a value in GVariant text to infer its type. It notes the types inside its
 * variants on the way, so that however they nest, no text is scanned twice.
 */
final class TypeScanner {
  private static final PartialType BOOLEAN = PartialType.of('b');
  private static final PartialType DOUBLE = PartialType.of('d');
  private static final PartialType VARIANT = PartialType.of('v');
  private static final PartialType BYTES = PartialType.of('a', PartialType.of('y'));
  private static final PartialType NOTHING = PartialType.of('m', PartialType.ANY);

  private final TextCursor cursor;
  private final List<ValueType> found = new ArrayList<>();
  private final Map<String, ValueType> shared = new HashMap<>();

  /** Counts a byte a scalar, the least that it can come to, to give up early on too much text. */
  private final Budget budget = new Budget();

  private TypeScanner(TextCursor cursor) {
    this.cursor = cursor;
  }

  /**
   * The type of the value at the cursor, then of what each variant in it holds, in the order in
   * which they open. The cursor stays where it was.
   */
  static List<ValueType> scan(TextCursor cursor, int depth) {
    TypeScanner scanner = new TypeScanner(cursor);
    cursor.moveTo(scanner.note(depth));
    return scanner.found;
  }

  /** Notes the type of the next value, and returns where that began. */
  private int note(int depth) {
    // Holds the place, as the variants inside are resolved first.
    int place = found.size();
    found.add(TypeParser.leaf(ValueType.Kind.VARIANT));
    int start = nextOffset();
    PartialType partial = value(depth);
    int end = nextOffset();

    cursor.moveTo(start);
    StringBuilder signature = new StringBuilder();
    partial.resolve(signature, cursor);
    found.set(place, shared.computeIfAbsent(signature.toString(), ValueType::of));
    cursor.moveTo(end);
    return start;
  }

  private PartialType value(int depth) {
    ValueType named = cursor.takeAnnotations();
    PartialType evident = bareValue(depth);
    return named == null ? evident : PartialType.of(named);
  }

  private PartialType bareValue(int depth) {
    if ("[({<j".indexOf(cursor.peek()) < 0) {
      budget.spend(1);
      return leaf();
    }
    long entered = budget.enter(depth);
    PartialType container = container(depth + 1);
    budget.leave(entered);
    return container;
  }

  private PartialType leaf() {
    if (cursor.atNumber()) {
      return NumberText.looksReal(cursor.takeNumber()) ? DOUBLE : PartialType.ANY_NUMBER;
    }
    if (cursor.atString() || cursor.atByteString()) {
      PartialType type = cursor.atString() ? PartialType.ANY_TEXT : BYTES;
      cursor.takeQuoted();
      return type;
    }
    if (cursor.take("true") || cursor.take("false")) {
      return BOOLEAN;
    }
    if (cursor.take("nothing")) {
      return NOTHING;
    }
    throw noValue();
  }

  private PartialType container(int depth) {
    if (cursor.take('[')) {
      PartialType element = PartialType.ANY;
      for (int read = 0; cursor.nextMember(read, ']'); read++) {
        element = withNext(element, depth);
      }
      return PartialType.of('a', element);
    }
    if (cursor.take('(')) {
      List<PartialType> members = new ArrayList<>();
      while (cursor.nextMember(members.size(), ')')) {
        members.add(value(depth));
      }
      return new PartialType('(', members, 0);
    }
    if (cursor.take('{')) {
      return entryOrDictionary(depth);
    }
    if (cursor.take('<')) {
      note(depth);
      cursor.expect('>');
      return VARIANT;
    }
    if (cursor.take("just")) {
      return PartialType.of('m', value(depth));
    }
    throw noValue();
  }

  private PartialType entryOrDictionary(int depth) {
    if (cursor.take('}')) {
      return PartialType.of('a', PartialType.of('{', PartialType.ANY, PartialType.ANY));
    }
    PartialType key = value(depth);
    if (cursor.take(',')) {
      PartialType entry = PartialType.of('{', key, value(depth));
      cursor.expect('}');
      return entry;
    }
    cursor.expect(':');
    // As in GLib, all the keys have a say in the type, but of the values only the first.
    PartialType first = value(depth);
    for (int read = 1; cursor.nextMember(read, '}'); read++) {
      key = withNext(key, depth);
      cursor.expect(':');
      value(depth);
    }
    return PartialType.of('a', PartialType.of('{', key, first));
  }

  private PartialType withNext(PartialType common, int depth) {
    int start = nextOffset();
    return common.unify(value(depth), start);
  }

  private int nextOffset() {
    cursor.peek();
    return cursor.tokenStart();
  }

  private IllegalArgumentException noValue() {
    return cursor.expected("a value, such as 5 or 'text in quotes',");
  }
}
