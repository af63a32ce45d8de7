package org.dee4j.benchmarks.dee4j;

import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.dee4j.benchmarks.script.Rows;
import org.dee4j.benchmarks.work.Dice;
import org.dee4j.benchmarks.work.Item;
import org.dee4j.benchmarks.work.Meter;
import org.dee4j.model.Model;
import org.dee4j.model.Row;

/** {@code memory-edited}: what a model, a view and an index hold after a long life. */
public final class Ageing {
  /** The label of the baseline: the same rows, view and index, newly built. */
  public static final String FRESH = "memory-fresh";

  private static final int EDITS_PER_ROW = 100;
  private static final int EDITS_PER_STEP = 4;
  private static final int STEPS_PER_NEW_WORD = 10;

  private Ageing() {}

  static long run(ModelRows aged, List<Item> items, Meter meter) {
    meter.start();
    LongSupplier agedSum = open(aged, items.stream());
    edit(aged, items);
    meter.stop(items.size());

    ModelRows fresh = new ModelRows(aged.dee());
    meter.start();
    LongSupplier freshSum = open(fresh, aged.model().stream().map(Ageing::item));
    meter.stop(FRESH, items.size());
    if (agedSum.getAsLong() != freshSum.getAsLong()) {
      throw new IllegalStateException("the edited view or index differs from a new one");
    }
    return agedSum.getAsLong();
  }

  /** Fills the model, opens a view and an index, and returns how to get their checksum. */
  private static LongSupplier open(ModelRows rows, Stream<Item> items) {
    items.forEach(item -> rows.append(item.copy()));
    Rows.View view = rows.categoryView();
    ModelIndex index = new ModelIndex(rows);
    index.indexTitles();
    return () -> view.orderSum() + index.terms();
  }

  /** Words that come once and go again show whether the index frees its terms. */
  private static void edit(ModelRows rows, List<Item> items) {
    Dice dice = new Dice();
    int size = items.size();
    Model model = rows.model();
    for (long step = 0; step < (long) size * EDITS_PER_ROW / EDITS_PER_STEP; step++) {
      rows.remove(dice.next(size));
      rows.insert(dice.next(size), items.get((int) (step % size)).copy());
      rows.setCategory(dice.next(size), dice.next(10));
      String title = items.get(dice.next(size)).title();
      model.set(
          model.rowAt(dice.next(size)),
          ModelRows.TITLE,
          step % STEPS_PER_NEW_WORD == 0 ? title + " x" + step : Item.copy(title));
    }
  }

  private static Item item(Row row) {
    return new Item(
        row.getString(ModelRows.URI),
        row.getString(ModelRows.TITLE),
        row.getLong(ModelRows.CATEGORY),
        row.getDouble(ModelRows.SCORE),
        row.getString(ModelRows.COMMENT));
  }
}
