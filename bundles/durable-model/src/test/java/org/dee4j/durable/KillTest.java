package org.dee4j.durable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dee4j.durable.Stores.backendIn;
import static org.dee4j.durable.Stores.rowsOf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import org.dee4j.Dee4j;
import org.dee4j.model.Model;
import org.dee4j.model.Row;
import org.dee4j.spi.DurableStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Kills a writer again and again, and compares what is left with the same edits in memory. */
class KillTest {
  /**
   * Two writers take half of the hundred kills each, as most of the time goes into starting them.
   */
  @Test
  @Timeout(600)
  void eachKillLeavesAWholeChangesetAndAllThatWasFlushed(@TempDir Path one, @TempDir Path other)
      throws Exception {
    ExecutorService lanes = Executors.newCachedThreadPool();
    try {
      List<Callable<Long>> runs = List.of(() -> killOften(one, 1), () -> killOften(other, 2));
      for (Future<Long> changes : lanes.invokeAll(runs)) {
        assertThat(changes.get()).isGreaterThan(500);
      }
    } finally {
      lanes.shutdown();
    }
  }

  /** Returns how many changes have lasted. */
  private static long killOften(Path folder, long seed) throws IOException {
    Random moments = new Random(seed);
    try (Dee4j dee = Dee4j.open()) {
      Model shadow = dee.models().create(Stores.NOTES);
      for (int kill = 0; kill < 50; kill++) {
        long flushed = runAndKill(folder, moments);
        try (DurableStore store = backendIn(folder).open("m")) {
          assertThat(store.seqnum()).as("kill %d", kill).isGreaterThanOrEqualTo(flushed);
          while (shadow.seqnum() < store.seqnum()) {
            applyNextChangeset(shadow);
          }
          assertThat(store.seqnum()).as("the end of a changeset").isEqualTo(shadow.seqnum());
          assertThat(rowsOf(store)).isEqualTo(shadow.stream().map(Row::values).toList());
        }
      }
      return shadow.seqnum();
    }
  }

  /** Returns the last seqnum that the writer saw flushed. */
  private static long runAndKill(Path folder, Random moments) throws IOException {
    try (ChildJvm writer = new ChildJvm(Writer.class, folder)) {
      long flushed = 0;
      for (int lines = 1 + moments.nextInt(6); lines > 0; lines--) {
        flushed = Long.parseLong(writer.readLine());
      }
      // Not a wait for anything: it spreads the kills over the steps of a write.
      LockSupport.parkNanos(moments.nextInt(20_000_000));
      writer.kill();
      return writer.remainingLines().stream().mapToLong(Long::parseLong).max().orElse(flushed);
    }
  }

  /** Depends on the model's state alone. The texts are long so that the log is often replaced. */
  private static void applyNextChangeset(Model model) {
    Random random = new Random(model.seqnum() * 0x9e3779b97f4a7c15L);
    model.changeset(
        () -> {
          for (int edits = 2 + random.nextInt(8); edits > 0; edits--) {
            String text = model.seqnum() + "x".repeat(random.nextInt(40_000));
            int position = random.nextInt(model.size() + 1);
            if (position == model.size() || random.nextInt(20) > model.size()) {
              model.insert(position, random.nextInt(), text);
              continue;
            }
            Row row = model.rowAt(position);
            switch (random.nextInt(4)) {
              case 0 -> model.set(row, 1, text);
              case 1 -> model.setRow(row, random.nextInt(), text);
              case 2 -> model.move(row, random.nextInt(model.size()));
              default -> model.remove(row);
            }
          }
        });
  }

  /** Edits until it is killed, and prints each seqnum that it has flushed. */
  static final class Writer {
    private Writer() {}

    public static void main(String[] args) {
      try (Dee4j dee = Dee4j.open()) {
        Model model =
            dee.catalog().contains("m")
                ? dee.catalog().open("m")
                : dee.catalog().create("m", Stores.NOTES, "durable");
        // An error means that the test has gone.
        while (!System.out.checkError()) {
          applyNextChangeset(model);
          if (model.seqnum() % 2 == 0) {
            model.flush();
            System.out.println(model.seqnum());
          }
        }
      }
    }
  }
}
