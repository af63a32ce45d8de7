package org.dee4j.itests;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dee4j.model.Model;
import org.dee4j.model.Row;

/** Makes seeded edits to a model of {@link Fixture#ITEMS}, and the same to a plain list. */
final class RandomEdits {
  private static final List<String> WORDS =
      List.of("a", "ab", "abc", "b", "ba", "éa", "ea", "Ab", "c", "日本", "😀", "ａｂ");

  final Random random;

  RandomEdits(long seed) {
    random = new Random(seed);
  }

  String text() {
    return Stream.generate(() -> WORDS.get(random.nextInt(WORDS.size())))
        .limit(random.nextInt(4))
        .collect(Collectors.joining(" "));
  }

  List<Object> row() {
    return List.of(text(), random.nextInt(10));
  }

  void edit(Model model) {
    edit(model, new ArrayList<>(Fixture.values(model)));
  }

  void edit(Model model, List<List<Object>> list) {
    int size = list.size();
    int kind = size == 0 ? 0 : random.nextInt(100);
    List<Object> values = row();
    if (kind < 38) {
      int position = random.nextInt(size + 1);
      model.insert(position, values.toArray());
      list.add(position, values);
      return;
    }
    int position = random.nextInt(size);
    Row row = model.rowAt(position);
    if (kind < 50) {
      model.set(row, "size", values.get(1));
      list.set(position, List.of(list.get(position).get(0), values.get(1)));
    } else if (kind < 62) {
      model.setRow(row, values.toArray());
      list.set(position, values);
    } else if (kind < 77) {
      int to = random.nextInt(size);
      model.move(row, to);
      list.add(to, list.remove(position));
    } else if (kind < 99) {
      model.remove(row);
      list.remove(position);
    } else {
      model.clear();
      list.clear();
    }
  }
}
