package org.dee4j.soak.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.random.RandomGenerator;

/**
 * A writer's rows after some number of batches. They follow from its name alone, and differ after
 * every batch, so the rows of a replica tell which batches hold.
 */
public final class Script {
  public static final int EDITS_PER_BATCH = 10;

  private static final int SLOTS = 400;
  private static final List<String> WORDS =
      List.of(
          "running runs runner Café cafes finder finding maps Straße Häuser house music museum editor"
              .split(" "));

  private final String writer;
  private final int batches;
  private final Map<Integer, Entry> rows;

  public Script(String writer) {
    this(writer, 0, Map.of());
  }

  private Script(String writer, int batches, Map<Integer, Entry> rows) {
    this.writer = writer;
    this.batches = batches;
    this.rows = rows;
  }

  public static String word(RandomGenerator random) {
    return WORDS.get(random.nextInt(WORDS.size()));
  }

  public int batches() {
    return batches;
  }

  /** The rows, by slot. */
  public List<Entry> rows() {
    return new ArrayList<>(rows.values());
  }

  /** The state after one more batch of additions, changes and removals. */
  public Script next() {
    int batch = batches + 1;
    RandomGenerator random = new SplittableRandom(((long) writer.hashCode() << 32) + batch);
    Set<Integer> slots = new TreeSet<>();
    while (slots.size() < EDITS_PER_BATCH) {
      slots.add(random.nextInt(SLOTS));
    }
    Map<Integer, Entry> after = new TreeMap<>(rows);
    for (int slot : slots) {
      if (after.remove(slot) == null || random.nextInt(3) > 0) {
        // The last word is new each time, so an index that kept dead terms would grow.
        String text = word(random) + " " + word(random) + " n" + batch + "x" + slot;
        after.put(slot, new Entry(slot, batch, text));
      }
    }
    return new Script(writer, batch, after);
  }
}
