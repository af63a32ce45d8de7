package org.dee4j.swing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.dee4j.Dee4j;
import org.dee4j.model.Row;
import org.dee4j.model.Schema;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowListTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void copiesKeepTheirRowsWhileTheListGrowsAndEmpties(int seed) {
    try (Dee4j dee = Dee4j.open()) {
      Row handle = dee.models().create(Schema.of("n:i")).append(0);
      Random random = new Random(seed);
      RowList list = new RowList();
      List<RowCopy> expected = new ArrayList<>();
      Map<RowList, List<RowCopy>> copies = new IdentityHashMap<>();
      for (int step = 0; step < 60 * RowList.CHUNK_LIMIT; step++) {
        boolean growing = step / (10 * RowList.CHUNK_LIMIT) % 3 == 0;
        RowCopy row = new RowCopy(handle, List.of(step));
        int size = expected.size();
        // The seeds work at the front, at the back and anywhere.
        int position = seed == 1 || size == 0 ? 0 : seed == 2 ? size - 1 : random.nextInt(size);
        if (size == 0 || random.nextInt(10) < (growing ? 8 : 1)) {
          position += size == 0 ? 0 : random.nextInt(2);
          list.add(position, row);
          expected.add(position, row);
        } else if (random.nextInt(4) == 0) {
          list.set(position, row);
          expected.set(position, row);
        } else {
          list.remove(position);
          expected.remove(position);
        }
        if (random.nextInt(500) == 0) {
          copies.put(list.copy(), List.copyOf(expected));
        }
      }
      copies.put(list, expected);
      copies.forEach(
          (copy, rows) ->
              assertThat(IntStream.range(0, copy.size()).mapToObj(copy::get).toList())
                  .isEqualTo(rows));
    }
  }
}
