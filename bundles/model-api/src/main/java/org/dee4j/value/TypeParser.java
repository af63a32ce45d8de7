package org.dee4j.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.dee4j.value.ValueType.Kind;

/** Reads GVariant type strings. */
final class TypeParser {
  private static final List<Kind> KINDS = List.of(Kind.values());

  /** Shared, so that the many small variants of a table hold no type of their own. */
  private static final Map<Kind, ValueType> LEAVES =
      KINDS.stream()
          .filter(kind -> kind.compareTo(Kind.VARIANT) <= 0)
          .collect(
              Collectors.toUnmodifiableMap(
                  kind -> kind, kind -> new ValueType(kind, List.of(), String.valueOf(kind.code))));

  private final String text;
  private int at;

  private TypeParser(String text) {
    this.text = text;
  }

  static ValueType parse(String text) {
    return new TypeParser(text).whole(0);
  }

  /** Reads the type of a row, where each member may nest as deeply as any type. */
  static ValueType parseRow(String text) {
    return new TypeParser(text).whole(-1);
  }

  /** The type of a kind that has no children. */
  static ValueType leaf(Kind kind) {
    return Objects.requireNonNull(LEAVES.get(kind));
  }

  /** Checks a value of type {@code g}: any number of types, none of them a maybe. */
  static void checkSignature(String text) {
    TypeParser parser = new TypeParser(text);
    if (text.indexOf('m') >= 0) {
      throw parser.invalid("a D-Bus signature holds no maybe");
    }
    while (parser.at < text.length()) {
      parser.type(0);
    }
  }

  private ValueType whole(int depth) {
    ValueType type = type(depth);
    if (at < text.length()) {
      throw invalid(
          "it goes on after "
              + Excerpt.of(type.toString())
              + "; text is s, a whole number i or x, a real one d, true or false b");
    }
    return type;
  }

  private ValueType type(int depth) {
    int start = at;
    Kind kind = nextKind();
    ValueType leaf = LEAVES.get(kind);
    if (leaf != null) {
      return leaf;
    }
    if (depth >= ValueType.MAX_DEPTH) {
      throw invalid("it passes the limit of " + ValueType.MAX_DEPTH + " levels of nesting");
    }
    List<ValueType> children =
        switch (kind) {
          case TUPLE -> membersUntil(')', depth);
          case ENTRY -> keyAndValue(depth);
          default -> List.of(type(depth + 1));
        };
    return new ValueType(kind, children, text.substring(start, at));
  }

  private Kind nextKind() {
    if (at == text.length()) {
      throw invalid(text.isEmpty() ? "it is empty" : "it ends too early");
    }
    char code = text.charAt(at++);
    for (Kind kind : KINDS) {
      if (kind.code == code) {
        return kind;
      }
    }
    String shown = Excerpt.of(Character.toString(text.codePointAt(at - 1)));
    throw invalid(
        "*?r".indexOf(code) >= 0
            ? shown + " is indefinite, so no value has it"
            : shown + " is no type code; use s, i, x, d, b or another of GVariant's");
  }

  private List<ValueType> membersUntil(char end, int depth) {
    List<ValueType> members = new ArrayList<>();
    while (at == text.length() || text.charAt(at) != end) {
      members.add(type(depth + 1));
    }
    at++;
    return List.copyOf(members);
  }

  private List<ValueType> keyAndValue(int depth) {
    List<ValueType> members = membersUntil('}', depth);
    if (members.size() != 2 || !members.get(0).isBasic()) {
      throw invalid("an entry is a basic key and one value");
    }
    return members;
  }

  private IllegalArgumentException invalid(String cause) {
    return new IllegalArgumentException(Excerpt.of(text) + " is not a valid type: " + cause);
  }
}
