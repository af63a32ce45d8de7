package org.dee4j.collections.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IdSequenceTest {
  /** Enough for three levels. */
  private static final int IDS = 12_000;

  private final List<Integer> expected = new ArrayList<>();
  private IdSequence sequence = new IdSequence();

  @ParameterizedTest
  @ValueSource(strings = {"front", "back", "middle", "random"})
  void growsAndShrinksLikeAList(String where) {
    Random random = new Random(1);
    IntUnaryOperator pick =
        bound ->
            switch (where) {
              case "front" -> 0;
              case "back" -> bound - 1;
              case "middle" -> bound / 2;
              default -> random.nextInt(bound);
            };
    for (int round = 0; round < 2; round++) {
      for (int id = 0; id < IDS; id++) {
        int position = pick.applyAsInt(id + 1);
        sequence.insert(position, id);
        expected.add(position, id);
      }
      while (!expected.isEmpty()) {
        if (expected.size() % 1500 == 0) {
          assertAgrees();
        }
        int id = expected.remove(pick.applyAsInt(expected.size()));
        sequence.remove(id);
        assertThat(sequence.contains(id)).isFalse();
      }
      assertAgrees();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 119, 120, 121, 129, 3840, 3841, IDS})
  void isBuiltInBulkAndThenEdited(int size) {
    Random random = new Random(size);
    IntStream.range(0, size).forEach(id -> expected.add(3 * id));
    Collections.shuffle(expected, random);
    sequence = IdSequence.of(expected.stream().mapToInt(id -> id).toArray());
    assertAgrees();
    for (int i = 0; i < size; i++) {
      int id = expected.remove(random.nextInt(size));
      int position = random.nextInt(size);
      expected.add(position, id);
      sequence.move(id, position);
    }
    assertAgrees();
  }

  private void assertAgrees() {
    int size = expected.size();
    int[] ids = expected.stream().mapToInt(id -> id).toArray();
    assertThat(sequence.size()).isEqualTo(size);
    assertThat(sequence.ids(0, size)).isEqualTo(ids);
    for (int first = 0; first <= size; first++) {
      int wanted = first;
      assertThat(sequence.firstPassing(id -> sequence.positionOf(id) >= wanted)).isEqualTo(wanted);
    }
    assertThat(sequence.ids(size / 3, size / 2))
        .isEqualTo(Arrays.copyOfRange(ids, size / 3, size / 3 + size / 2));
    assertThat(IntStream.range(0, size).map(sequence::idAt).toArray()).isEqualTo(ids);
    assertThat(IntStream.of(ids).map(sequence::positionOf).toArray())
        .isEqualTo(IntStream.range(0, size).toArray());
  }
}
