package org.dee4j.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.dee4j.Catalog;
import org.dee4j.Dee4j;
import org.dee4j.index.Indexes;
import org.dee4j.model.Model;
import org.dee4j.model.ModelListener;
import org.dee4j.model.Models;
import org.dee4j.model.Row;
import org.dee4j.model.Schema;
import org.dee4j.model.Subscription;
import org.dee4j.view.Views;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * A dee4j for one test. What a callback throws is only logged, so a test fails if it leaves any
 * warning that it did not expect.
 */
final class Fixture implements BeforeEachCallback, AfterEachCallback {
  static final Schema ITEMS = Schema.of("name:s", "size:i");
  static final Comparator<Row> BY_NAME = Comparator.comparing(row -> row.getString("name"));
  static final Comparator<Row> BY_SIZE = Comparator.comparingInt(row -> row.getInt("size"));

  private final Path data =
      Path.of(System.getProperty("java.io.tmpdir"), "dee4j-" + UUID.randomUUID());
  private Dee4j dee = open();
  private final Logger log = Logger.getLogger("org.dee4j");
  private final List<LogRecord> warnings = new CopyOnWriteArrayList<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Handler recorder =
      new Handler() {
        @Override
        public void publish(LogRecord warning) {
          warnings.add(warning);
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
      };

  private Dee4j open() {
    System.setProperty("dee4j.data", data.toString());
    return Dee4j.open();
  }

  /** Ends dee4j, and starts another on the same durable models. */
  void restart() {
    dee.close();
    dee = open();
  }

  long bytesOnDisk() throws IOException {
    return files().stream().mapToLong(file -> file.toFile().length()).sum();
  }

  /** Those in a folder come before the folder. */
  private List<Path> files() throws IOException {
    if (!Files.exists(data)) {
      return List.of();
    }
    try (Stream<Path> all = Files.walk(data)) {
      return all.sorted(Comparator.reverseOrder()).toList();
    }
  }

  Dee4j instance() {
    return dee;
  }

  Models models() {
    return dee.models();
  }

  Views views() {
    return dee.views();
  }

  Indexes indexes() {
    return dee.indexes();
  }

  Catalog catalog() {
    return dee.catalog();
  }

  /** A model of {@link #ITEMS} with these names, and their positions for sizes. */
  Model items(String... names) {
    return fill(models().create(ITEMS), names);
  }

  static Model fill(Model model, String... names) {
    for (String name : names) {
      model.append(name, model.size());
    }
    return model;
  }

  static List<String> names(Iterable<Row> rows) {
    List<String> names = new ArrayList<>();
    rows.forEach(row -> names.add(row.getString(0)));
    return names;
  }

  static List<List<Object>> values(Model model) {
    return model.stream().map(Row::values).toList();
  }

  static Subscription onAdded(Model model, Consumer<Row> action) {
    return model.subscribe(
        new ModelListener() {
          @Override
          public void rowAdded(Row row, int position) {
            action.accept(row);
          }
        });
  }

  static Subscription onRemoved(Model model, Consumer<Row> action) {
    return model.subscribe(
        new ModelListener() {
          @Override
          public void rowRemoved(Row row, int position) {
            action.accept(row);
          }
        });
  }

  static void assertCollected(WeakReference<?> reference) {
    await()
        .pollDelay(Duration.ZERO)
        .until(
            () -> {
              System.gc();
              return reference.get() == null;
            });
  }

  /** Waits for a gate that a test opens. */
  static void pass(CountDownLatch gate) {
    try {
      assertThat(gate.await(30, TimeUnit.SECONDS)).as("the gate opens").isTrue();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  CompletableFuture<Void> inThread(Runnable task) {
    return CompletableFuture.runAsync(task, threads);
  }

  /** The warnings since the last call. */
  List<String> takeWarnings() {
    List<String> messages = warnings.stream().map(LogRecord::getMessage).toList();
    warnings.clear();
    return messages;
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    log.setUseParentHandlers(false);
    log.addHandler(recorder);
  }

  @Override
  public void afterEach(ExtensionContext context) throws IOException {
    threads.shutdownNow();
    log.removeHandler(recorder);
    if (!warnings.isEmpty()) {
      throw new AssertionError(warnings.get(0).getMessage(), warnings.get(0).getThrown());
    }
    dee.close();
    for (Path file : files()) {
      Files.delete(file);
    }
  }
}
