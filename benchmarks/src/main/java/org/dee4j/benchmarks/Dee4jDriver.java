package org.dee4j.benchmarks;

import static org.dee4j.benchmarks.Workload.LIVE_CHANGES;
import static org.dee4j.benchmarks.Workload.QUERIES;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.dee4j.Dee4j;
import org.dee4j.index.Index;
import org.dee4j.index.ResultSet;
import org.dee4j.model.Model;
import org.dee4j.model.Row;
import org.dee4j.model.Schema;
import org.dee4j.resources.Resources;
import org.dee4j.view.Filters;

/** The workloads on dee4j, call for call as libdee's: no batch, and no lock held across calls. */
final class Dee4jDriver implements Driver {
  static final Schema SCHEMA = Schema.of("uri:s", "title:s", "category:u", "score:d", "comment:s");
  private static final int URI = 0;
  private static final int CATEGORY = 2;
  private static final int SCORE = 3;

  /** Where in a uri {@code scan} reads: the last digit. */
  private static final int URI_DIGIT = 24;

  private final Dee4j dee = Dee4j.open();
  private final Model model = dee.models().create(SCHEMA);
  private final Dice dice = new Dice();
  private final List<Item> items;
  private final Meter meter;

  Dee4jDriver(List<Item> items, Meter meter) {
    this.items = items;
    this.meter = meter;
  }

  @Override
  public long run(Workload workload) {
    return switch (workload) {
      case APPEND -> append();
      case INSERT_RANDOM -> insertRandom();
      case INSERT_SORTED -> insertSorted();
      case SCAN -> scan();
      case POSITION -> position();
      case UPDATE -> update();
      case REMOVE -> remove();
      case FILTER_BUILD -> orderSum(build(this::categoryView));
      case FILTER_LIVE -> changeUnderView(this::categoryView);
      case SORT_BUILD -> orderSum(build(this::sortedView));
      case SORT_LIVE -> changeUnderView(this::sortedView);
      case TEXT_BUILD, MEMORY_TEXT -> build(this::textIndex).status().terms();
      case CSV_LOAD -> CsvDriver.dee4j(items, meter).run(workload);
      case TEXT_LIVE -> changeUnderIndex();
      case PREFIX_LOOKUP -> prefixLookup();
      case KEY_BUILD -> build(this::keyIndex).status().terms();
      case KEY_LOOKUP -> keyLookup();
      case STORE_LOAD -> storeAndLoad();
      case DURABLE_APPEND, DURABLE_SCAN -> BackendDriver.runDurable(workload, items, meter);
      case MEMORY_ROWS -> appendCopies();
      case CLONE, STREAM, ROUND_TRIP ->
          throw new IllegalArgumentException(workload.label() + " needs a leader");
    };
  }

  @Override
  public void close() {
    dee.close();
  }

  private long append() {
    meter.start();
    fill();
    meter.stop(items.size());
    return orderSum(model);
  }

  private long appendCopies() {
    meter.start();
    for (Item item : items) {
      model.append(cells(item.copy()));
    }
    meter.stop(items.size());
    return model.size();
  }

  private long insertRandom() {
    meter.start();
    for (int i = 0; i < items.size(); i++) {
      model.insert(dice.next(i + 1), cells(items.get(i)));
    }
    meter.stop(items.size());
    return orderSum(model);
  }

  private long insertSorted() {
    meter.start();
    for (Item item : items) {
      model.insertSorted(Dee4jDriver::byScoreThenUri, cells(item));
    }
    meter.stop(items.size());
    return orderSum(model);
  }

  private long scan() {
    fill();
    return scan(model, meter);
  }

  static long scan(Model model, Meter meter) {
    long sum = 0;
    meter.start();
    for (Row row : model) {
      sum += row.getLong(CATEGORY) + (row.getDouble(SCORE) > 0.5 ? 1 : 0);
      sum += row.getString(URI).charAt(URI_DIGIT);
    }
    meter.stop(model.size());
    return sum;
  }

  private long position() {
    fill();
    long sum = 0;
    meter.start();
    for (int i = 0; i < items.size(); i++) {
      sum += model.positionOf(randomRow());
    }
    meter.stop(items.size());
    return sum;
  }

  private long update() {
    fill();
    meter.start();
    for (int i = 0; i < items.size(); i++) {
      model.set(randomRow(), CATEGORY, i % 10L);
    }
    meter.stop(items.size());
    return orderSum(model);
  }

  private long remove() {
    fill();
    meter.start();
    for (int i = 0; i < items.size() / 2; i++) {
      model.remove(randomRow());
    }
    meter.stop(items.size() / 2);
    return orderSum(model);
  }

  private <T> T build(Supplier<T> viewOrIndex) {
    fill();
    meter.start();
    T built = viewOrIndex.get();
    meter.stop(items.size());
    return built;
  }

  private long changeUnderView(Supplier<Model> open) {
    fill();
    Model view = open.get();
    meter.start();
    for (int i = 0; i < LIVE_CHANGES; i++) {
      model.remove(randomRow());
      model.insert(dice.next(items.size()), cells(items.get(i)));
    }
    meter.stop(LIVE_CHANGES);
    return view.size();
  }

  private long changeUnderIndex() {
    fill();
    Index index = textIndex();
    meter.start();
    for (int i = 0; i < LIVE_CHANGES; i++) {
      model.remove(randomRow());
      model.append(cells(items.get(i)));
    }
    meter.stop(LIVE_CHANGES);
    return index.status().terms();
  }

  private long prefixLookup() {
    fill();
    Index index = textIndex();
    List<String> prefixes = items.stream().limit(QUERIES).map(Item::prefix).toList();
    long sum = 0;
    meter.start();
    for (String prefix : prefixes) {
      sum += categorySum(index.lookupPrefix(prefix));
    }
    meter.stop(QUERIES);
    return sum;
  }

  private long keyLookup() {
    fill();
    Index index = keyIndex();
    // The index's own strings would match by identity, as no user's key does.
    List<String> uris = items.stream().map(item -> item.copy().uri()).toList();
    long sum = 0;
    meter.start();
    for (int i = 0; i < uris.size(); i++) {
      sum += categorySum(index.lookup(uris.get(dice.next(uris.size()))));
    }
    meter.stop(uris.size());
    return sum;
  }

  private long storeAndLoad() {
    fill();
    try {
      Path folder = Files.createTempDirectory("dee4j-store-load");
      try {
        Resources resources = Resources.in(folder);
        meter.start();
        resources.store("bench", model);
        Model loaded = resources.load("bench", dee.models());
        meter.stop(items.size());
        return orderSum(loaded);
      } finally {
        Files.deleteIfExists(folder.resolve("bench"));
        Files.delete(folder);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Model categoryView() {
    return dee.views().of(model).where(Filters.equalTo(SCHEMA.column(CATEGORY), 3)).open();
  }

  private Model sortedView() {
    return dee.views().of(model).sortedBy(Dee4jDriver::byScoreThenUri).open();
  }

  private Index textIndex() {
    return dee.indexes().on(model, "title").analyzer("text").kind("tree").open();
  }

  private Index keyIndex() {
    return dee.indexes().on(model, "uri").analyzer("key").kind("hash").open();
  }

  private void fill() {
    for (Item item : items) {
      model.append(cells(item));
    }
  }

  private Row randomRow() {
    return model.rowAt(dice.next(model.size()));
  }

  static Object[] cells(Item item) {
    return new Object[] {item.uri(), item.title(), item.category(), item.score(), item.comment()};
  }

  private static int byScoreThenUri(Row left, Row right) {
    int byScore = Double.compare(left.getDouble(SCORE), right.getDouble(SCORE));
    return byScore != 0 ? byScore : left.getString(URI).compareTo(right.getString(URI));
  }

  /** A checksum that depends on the order of the rows. */
  static long orderSum(Model rows) {
    long sum = 0;
    long position = 0;
    for (Row row : rows) {
      position++;
      sum += position * row.getLong(CATEGORY);
    }
    return sum;
  }

  private static long categorySum(ResultSet hits) {
    long sum = 0;
    for (Row row : hits) {
      sum += row.getLong(CATEGORY);
    }
    return sum;
  }
}
