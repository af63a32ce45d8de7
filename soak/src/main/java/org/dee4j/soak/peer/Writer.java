package org.dee4j.soak.peer;

import static java.util.Comparator.comparingInt;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.dee4j.model.Model;
import org.dee4j.model.Row;
import org.dee4j.model.StorageException;
import org.dee4j.sharing.SharingException;
import org.dee4j.soak.script.Entry;
import org.dee4j.soak.script.Script;

/**
 * Plays a script, a flushed batch at a time, and tells the conductor how far it is acknowledged.
 */
final class Writer {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private final String name;
  private final Table table;
  private final RandomGenerator random;
  private Script acknowledged;

  Writer(String name, Table table) {
    this.name = name;
    this.table = table;
    this.random = new SplittableRandom(name.hashCode());
    this.acknowledged = new Script(name);
    Load.say("acknowledged", name, "0");
  }

  void writeBatch() throws InterruptedException {
    Script next = acknowledged.next();
    if (!flushes(model -> edit(model, next))) {
      Load.say("count", "flushes that failed");
      awaitFlush();
      // The batch was refused, or was only late. It must be there whole or not at all.
      if (!table.model().read(() -> entriesOf(table.model())).equals(next.rows())) {
        return;
      }
    }
    acknowledged = next;
    Load.say("acknowledged", name, String.valueOf(next.batches()));
  }

  private boolean flushes(Consumer<Model> edits) {
    try {
      table.editAndFlush(edits).join();
      return true;
    } catch (CompletionException | SharingException | StorageException refused) {
      return false;
    }
  }

  private void awaitFlush() throws InterruptedException {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!flushes(model -> {})) {
      if (Instant.now().isAfter(deadline)) {
        throw new AssertionError("no flush succeeds: " + table.share().status());
      }
      Thread.sleep(20);
    }
  }

  private void edit(Model model, Script next) {
    if (!entriesOf(model).equals(acknowledged.rows())) {
      throw new AssertionError("its rows are not those of batch " + acknowledged.batches());
    }
    Map<Integer, Row> left = new HashMap<>();
    ownRows(model).forEach(row -> left.put(row.getInt("slot"), row));
    for (Entry entry : next.rows()) {
      Row row = left.remove(entry.slot());
      if (row == null) {
        int position = random.nextInt(model.size() + 1);
        model.insert(
            position, name, entry.slot(), entry.batch(), entry.text(), random.nextInt(100));
      } else if (entry.batch() == next.batches()) {
        model.set(row, "batch", entry.batch());
        model.set(row, "text", entry.text());
      }
    }
    left.values().forEach(model::remove);
    // Anyone's rows, so that edits of one row meet.
    model.set(model.rowAt(random.nextInt(model.size())), "score", random.nextInt(100));
    model.move(model.rowAt(random.nextInt(model.size())), random.nextInt(model.size()));
  }

  private List<Row> ownRows(Model model) {
    return model.stream().filter(row -> row.getString(0).equals(name)).toList();
  }

  private List<Entry> entriesOf(Model model) {
    return ownRows(model).stream()
        .map(row -> new Entry(row.getInt("slot"), row.getInt("batch"), row.getString("text")))
        .sorted(comparingInt(Entry::slot))
        .toList();
  }
}
