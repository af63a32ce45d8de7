package org.dee4j.analysis.kit;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.dee4j.analysis.Query;

/** Shows text as Java literals, so that nothing in it is invisible and it pastes into a test. */
final class Quoting {
  private static final int MAX_ALTERNATIVES = 6;

  private Quoting() {}

  static String of(String text) {
    return text.chars().mapToObj(Quoting::escaped).collect(joining("", "\"", "\""));
  }

  static String of(List<String> terms) {
    return terms.stream().map(Quoting::of).collect(joining(", ", "[", "]"));
  }

  static String of(Query query) {
    return query.groups().stream().map(Quoting::group).collect(joining(" and ", "[", "]"));
  }

  private static String group(List<Query.Alternative> ways) {
    return ways.stream()
        .limit(MAX_ALTERNATIVES)
        .map(way -> of(way.text()) + (way.isPrefix() ? "*" : ""))
        .collect(joining(" or ", "(", ways.size() > MAX_ALTERNATIVES ? " or ...)" : ")"));
  }

  private static String escaped(int c) {
    return switch (c) {
      case '"', '\\' -> "\\" + (char) c;
      case '\n' -> "\\n";
      case '\r' -> "\\r";
      default -> c >= ' ' && c <= '~' ? Character.toString(c) : "\\u%04x".formatted(c);
    };
  }
}
