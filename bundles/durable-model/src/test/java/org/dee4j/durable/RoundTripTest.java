package org.dee4j.durable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dee4j.durable.Stores.backendIn;
import static org.dee4j.durable.Stores.filesIn;
import static org.dee4j.durable.Stores.rowsOf;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dee4j.model.Schema;
import org.dee4j.spi.DurableStore;
import org.dee4j.spi.DurableStore.Checkpoint;
import org.dee4j.spi.RowStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
  /** For each type, its values in the first and second row of the stored sample. */
  private static final String[][] SAMPLES = {
    {"b", "true", "false"},
    {"y", "255", "0"},
    {"n", "-32768", "32767"},
    {"q", "65535", "0"},
    {"i", "-2147483648", "2147483647"},
    {"u", "4294967295", "0"},
    {"x", "-9223372036854775808", "9223372036854775807"},
    {"t", "18446744073709551615", "0"},
    {"h", "-1", "3"},
    {"d", "-0.0", "nan"},
    {"s", "'Café 東京 😀'", "''"},
    {"o", "'/org/example'", "'/'"},
    {"g", "'a{sv}'", "''"},
    {"v", "<uint16 7>", "<<['a']>>"},
    {"ay", "[0, 255]", "[]"},
    {"as", "['a', '']", "[]"},
    {"mmi", "just nothing", "nothing"},
    {"(sd)", "('a', 1.5)", "('', 0.0)"},
    {"()", "()", "()"},
    {"{sb}", "{'k', true}", "{'', false}"},
    {"a{sv}", "{'z': <1>, 'size': <uint64 2>}", "{}"},
  };

  private static final Schema EVERY_TYPE =
      Schema.of(
              Stream.of(SAMPLES)
                  .map(sample -> "é " + sample[0] + ":" + sample[0])
                  .toArray(String[]::new))
          .withField("é a{sv}", "size", "t");

  @TempDir Path folder;

  private static List<Object> sampleRow(int row) {
    return EVERY_TYPE.columns().stream()
        .map(column -> column.type().parse(SAMPLES[column.index()][1 + row]))
        .toList();
  }

  /** Uses each kind of edit, after a first checkpoint so that they are logged as such. */
  static void writeSample(Path folder) {
    try (DurableStore store = backendIn(folder).create("sample", Schema.of(EVERY_TYPE.types()))) {
      store.insert(0, 0, sampleRow(0).toArray());
      Stores.flush(store, 1);
      store.insert(0, 1, sampleRow(1).toArray());
      store.insert(2, 2, sampleRow(1).toArray());
      store.setRow(2, sampleRow(0).toArray());
      store.set(1, 10, "replaced");
      store.set(1, 10, "");
      store.remove(0);
      store.move(2, 0);
      store.checkpoint(EVERY_TYPE, 1L << 40).write();
    }
  }

  private void assertHoldsSample() {
    try (DurableStore store = backendIn(folder).open("sample")) {
      assertThat(rowsOf(store)).containsExactly(sampleRow(0), sampleRow(1));
      assertThat(store.schema()).isEqualTo(EVERY_TYPE);
      assertThat(store.seqnum()).isEqualTo(1L << 40);
    }
  }

  @Test
  void everyTypeTheSchemaAndTheSeqnumReturn() {
    writeSample(folder);
    assertHoldsSample();
  }

  @Test
  void theStoredSampleOfVersionOneOpens() throws IOException {
    for (String file : List.of("m-sample.rows", "m-sample.seal")) {
      try (InputStream sample = getClass().getResourceAsStream("version-1/" + file)) {
        Files.copy(sample, folder.resolve(file));
      }
    }
    assertHoldsSample();
  }

  @Test
  void aSchemaWithoutNamesOrWithoutColumnsReturns() {
    for (Schema schema : List.of(Schema.of("s", "i"), Schema.of())) {
      try (DurableStore store = backendIn(folder).create("m" + schema.size(), schema)) {
        Stores.flush(store, 0);
      }
      try (DurableStore store = backendIn(folder).open("m" + schema.size())) {
        assertThat(store.schema()).isEqualTo(schema);
      }
    }
  }

  @Test
  void cellsOfTheLargestSizeReturn() {
    String largest = "x".repeat(16 << 20);
    try (DurableStore store = backendIn(folder).create("m", Stores.NOTES)) {
      Stores.append(store, largest);
      Stores.flush(store, 1);
      Stores.append(store, largest);
      Stores.append(store, "");
      Stores.flush(store, 3);
    }
    List<List<Object>> expected = List.of(List.of(0, largest), List.of(1, largest), List.of(2, ""));
    assertThat(rowsOf(backendIn(folder), "m").equals(expected)).isTrue();
  }

  @Test
  void aCheckpointHoldsWhatWasCapturedAndClosingWritesNothing() {
    try (DurableStore store = backendIn(folder).create("m", Stores.NOTES)) {
      Stores.append(store, "first");
      Checkpoint first = store.checkpoint(Stores.NOTES, 1);
      store.set(0, 1, "second");
      first.write();
      Checkpoint second = store.checkpoint(Stores.NOTES, 2);
      store.set(0, 1, "third");
      store.checkpoint(Stores.NOTES, 3);
      second.write();
    }
    assertThat(rowsOf(backendIn(folder), "m")).containsExactly(List.of(0, "second"));
  }

  @Test
  void aCheckpointOfNoChangeWritesNothing() throws IOException {
    writeSample(folder);
    Map<String, String> before = filesIn(folder);
    try (DurableStore store = backendIn(folder).open("sample")) {
      Stores.flush(store, store.seqnum());
    }
    assertThat(filesIn(folder)).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void randomEditsReturnInOrder(int seed) {
    Random random = new Random(seed);
    List<List<Object>> flushed = List.of();
    for (int life = 0; life < 8; life++) {
      try (DurableStore store =
          life == 0 ? backendIn(folder).create("m", Stores.NOTES) : backendIn(folder).open("m")) {
        assertThat(rowsOf(store)).isEqualTo(flushed);
        assertThat(store.ids(0, store.size()))
            .isEqualTo(IntStream.range(0, store.size()).toArray());
        Deque<Integer> freeIds = new ArrayDeque<>();
        for (int round = 0; round < 12; round++) {
          for (int edits = random.nextInt(1 << random.nextInt(11)); edits > 0; edits--) {
            edit(store, freeIds, random);
          }
          Checkpoint checkpoint = store.checkpoint(Stores.NOTES, round);
          List<List<Object>> captured = rowsOf(store);
          edit(store, freeIds, random);
          if (round == 0 || random.nextInt(4) > 0) {
            checkpoint.write();
            flushed = captured;
          }
        }
      }
    }
    assertThat(rowsOf(backendIn(folder), "m")).isEqualTo(flushed);
  }

  private static void edit(RowStore store, Deque<Integer> freeIds, Random random) {
    Object[] cells = {random.nextInt(), "é".repeat(random.nextInt(1 << random.nextInt(16)))};
    int kind = store.size() == 0 ? 0 : random.nextInt(5);
    int id =
        kind == 0
            ? (freeIds.isEmpty() ? store.size() : freeIds.pop())
            : store.idAt(random.nextInt(store.size()));
    switch (kind) {
      case 0 -> store.insert(random.nextInt(store.size() + 1), id, cells);
      case 1 -> store.set(id, 1, cells[1]);
      case 2 -> store.setRow(id, cells);
      case 3 -> store.move(id, random.nextInt(store.size()));
      default -> {
        store.remove(id);
        freeIds.push(id);
      }
    }
  }

  @Test
  void theFileStaysSmallUnderUpdatesAndShrinksWithTheRows() throws IOException {
    Path rows = folder.resolve("m-m.rows");
    try (DurableStore store = backendIn(folder).create("m", Stores.NOTES)) {
      IntStream.range(0, 2000).forEach(i -> Stores.append(store, "x".repeat(1000)));
      for (int round = 0; round < 300; round++) {
        for (int id = round % 20; id < 2000; id += 20) {
          store.set(id, 1, Character.toString('a' + round % 26).repeat(1000));
        }
        Stores.flush(store, round);
        assertThat(Files.size(rows)).isLessThan(5_500_000);
      }
      IntStream.range(1, 2000).forEach(store::remove);
      for (int round = 0; round < 500; round++) {
        store.set(0, 1, "round " + round);
        Stores.flush(store, round);
        assertThat(Files.size(rows)).isLessThan(1_200_000);
      }
    }
    assertThat(rowsOf(backendIn(folder), "m")).containsExactly(List.of(0, "round 499"));
  }
}
