package org.dee4j.replication.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.dee4j.replication.internal.Snapshot.KeyedRow;
import org.junit.jupiter.api.Test;

class FloatingRunsTest {
  private static Rows rows(int count) {
    return Rows.of(
        LongStream.rangeClosed(1, count).mapToObj(key -> new KeyedRow(key, List.of())).toList());
  }

  @Test
  void itFindsWhatAWalkFindsWhileRowsFloatSettleAndMove() {
    Random random = new Random(1);
    Rows rows = rows(300);
    Set<Long> floating = new HashSet<>();
    FloatingRuns runs = new FloatingRuns(key -> !floating.contains(key));
    for (int turn = 0; turn < 5000; turn++) {
      int position = random.nextInt(rows.size());
      long key = rows.at(position).key();
      switch (random.nextInt(12)) {
        case 0 -> {
          floating.remove(key);
          runs.forget(key);
        }
        case 1 -> {
          rows.apply(new Step(Step.Kind.MOVE, position, random.nextInt(300), key, List.of()));
          runs.forget(key);
        }
        default -> floating.add(key);
      }

      int direction = random.nextBoolean() ? 1 : -1;
      int at = position + direction;
      while (at >= 0 && at < rows.size() && floating.contains(rows.at(at).key())) {
        at += direction;
      }
      assertThat(runs.nearestInPlace(rows, position, direction))
          .isEqualTo(at >= 0 && at < rows.size() ? rows.at(at).key() : Edit.NO_KEY);
    }
  }

  @Test
  void aFloatingRowIsWalkedOverOnlyOnce() {
    Rows rows = rows(2000);
    AtomicInteger looks = new AtomicInteger();
    FloatingRuns runs = new FloatingRuns(key -> looks.incrementAndGet() < 0);

    for (int position = 0; position < rows.size(); position++) {
      assertThat(runs.nearestInPlace(rows, position, 1)).isEqualTo(Edit.NO_KEY);
      assertThat(runs.nearestInPlace(rows, position, -1)).isEqualTo(Edit.NO_KEY);
    }

    assertThat(looks).hasValue(rows.size());
  }
}
