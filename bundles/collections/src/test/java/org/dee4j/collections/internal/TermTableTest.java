package org.dee4j.collections.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TermTableTest {
  @Test
  void addsFindsAndRemovesLikeAMap() {
    Random random = new Random(1);
    TermTable table = new TermTable();
    Map<String, Integer> expected = new HashMap<>();
    for (int step = 0; step < 50_000; step++) {
      String term = "é".repeat(random.nextInt(2)) + random.nextInt(600);
      assertThat(table.find(new StringBuilder(term)))
          .isEqualTo(expected.getOrDefault(term, TermTable.ABSENT));
      if (random.nextBoolean()) {
        int id = table.add(new StringBuilder(term));
        assertThat(id).isEqualTo(expected.computeIfAbsent(term, added -> id)).isLessThan(1200);
        assertThat(table.term(id)).isEqualTo(term);
      } else if (expected.containsKey(term)) {
        table.remove(expected.remove(term));
      }
    }
    assertThat(table.size()).isEqualTo(expected.size());
    assertThat(table.ids()).containsExactlyInAnyOrderElementsOf(expected.values());
  }
}
