package org.dee4j.collections.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TermTableTest {
  @Test
  void termsWithOneHashCodeAreAllFound() {
    TermTable table = new TermTable();
    List<String> twins =
        IntStream.range(1 << 10, 1 << 11)
            .mapToObj(bits -> Integer.toBinaryString(bits).replace("0", "Aa").replace("1", "BB"))
            .toList();
    assertThat(twins.stream().map(String::hashCode).distinct()).hasSize(1);

    twins.forEach(table::add);
    table.remove(3);

    for (int id = 0; id < twins.size(); id++) {
      assertThat(table.find(new StringBuilder(twins.get(id))))
          .isEqualTo(id == 3 ? TermTable.ABSENT : id);
    }
  }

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
