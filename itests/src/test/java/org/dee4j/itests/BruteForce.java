package org.dee4j.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dee4j.index.Index;
import org.dee4j.model.Row;

/** What an index should answer, worked out from its rows alone. */
final class BruteForce {
  private BruteForce() {}

  static List<String> terms(Index index, Row row) {
    List<String> terms = new ArrayList<>();
    index.reader().read(row, text -> terms.addAll(index.analyzer().terms(text)));
    return terms;
  }

  static boolean matches(Index index, Row row, String query) {
    List<String> terms = terms(index, row);
    boolean prefixes = index.supportsPrefixes();
    return index.analyzer().terms(query).stream()
        .allMatch(
            word ->
                terms.stream()
                    .anyMatch(term -> prefixes ? term.startsWith(word) : term.equals(word)));
  }

  static void assertIndexIsRight(Index index) {
    Map<String, Set<Row>> expected = new HashMap<>();
    for (Row row : index.model()) {
      terms(index, row)
          .forEach(term -> expected.computeIfAbsent(term, t -> new HashSet<>()).add(row));
    }
    Map<String, Set<Row>> listed = new LinkedHashMap<>();
    index.forEachTerm(
        (term, rows) -> listed.put(term, Set.of(rows.stream().toArray(Row[]::new))) == null);
    assertThat(listed).isEqualTo(expected);
    assertThat(List.copyOf(listed.keySet())).isSortedAccordingTo(index.analyzer()::compare);
    assertThat(index.status().terms()).isEqualTo(expected.size());
    assertThat(index.status().rows())
        .isEqualTo(expected.values().stream().flatMap(Set::stream).distinct().count());
  }
}
