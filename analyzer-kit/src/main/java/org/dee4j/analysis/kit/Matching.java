package org.dee4j.analysis.kit;

import java.util.List;
import org.dee4j.analysis.Query;
import org.dee4j.analysis.Query.Alternative;

/** Whether a query matches a row's terms, as each kind of index decides it. */
final class Matching {
  private Matching() {}

  static boolean byPrefixes(Query query, List<String> terms) {
    return query.groups().stream()
        .allMatch(group -> group.stream().anyMatch(way -> matches(way, terms)));
  }

  /** The first alternative counts as a whole term, and the other prefixes do not count. */
  static boolean byWholeTerms(Query query, List<String> terms) {
    return query.groups().stream()
        .allMatch(
            group ->
                group.stream()
                    .filter(way -> !way.isPrefix() || way.equals(group.get(0)))
                    .anyMatch(way -> terms.contains(way.text())));
  }

  private static boolean matches(Alternative way, List<String> terms) {
    return way.isPrefix()
        ? terms.stream().anyMatch(term -> term.startsWith(way.text()))
        : terms.contains(way.text());
  }
}
