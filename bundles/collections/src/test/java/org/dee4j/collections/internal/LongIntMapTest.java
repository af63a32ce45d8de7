package org.dee4j.collections.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LongIntMapTest {
  @Test
  void putsGetsAndRemovesLikeAMap() {
    Random random = new Random(1);
    long[] bases = random.longs(5).toArray();
    LongIntMap map = new LongIntMap();
    Map<Long, Integer> expected = new HashMap<>();
    for (int step = 0; step < 50_000; step++) {
      long key = bases[random.nextInt(bases.length)] + random.nextInt(300);
      assertThat(map.get(key)).isEqualTo(expected.getOrDefault(key, LongIntMap.ABSENT));
      if (random.nextBoolean()) {
        map.put(key, step);
        expected.put(key, step);
      } else {
        map.remove(key);
        expected.remove(key);
      }
    }
  }
}
