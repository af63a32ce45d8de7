package org.dee4j.benchmarks.floor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.dee4j.benchmarks.script.Entry;
import org.dee4j.benchmarks.script.ListView;
import org.dee4j.benchmarks.script.Rows;
import org.dee4j.benchmarks.work.Item;

/** An {@link ArrayList} with no lock and no events, and another for its one view. */
final class PlainRows implements Rows {
  private final List<Entry> rows = new ArrayList<>();
  private final List<Entry> view = new ArrayList<>();
  private Predicate<Entry> shown = row -> false;
  private boolean sorted;
  private int added;

  @Override
  public void append(Item item) {
    insert(rows.size(), item);
  }

  @Override
  public void insert(int position, Item item) {
    Entry row = new Entry(added++, item);
    rows.add(position, row);
    if (sorted) {
      view.add(row.placeIn(view), row);
    } else if (shown.test(row)) {
      view.add(placeOfNextShown(position + 1), row);
    }
  }

  private int placeOfNextShown(int from) {
    for (int position = from; position < rows.size(); position++) {
      if (shown.test(rows.get(position))) {
        return view.indexOf(rows.get(position));
      }
    }
    return view.size();
  }

  @Override
  public void insertSorted(Item item) {
    Entry row = new Entry(added++, item);
    rows.add(row.placeIn(rows), row);
  }

  @Override
  public void setCategory(int position, int category) {
    rows.get(position).setCategory(category);
  }

  @Override
  public void remove(int position) {
    Entry row = rows.remove(position);
    if (sorted) {
      // Rows that tie have the same cells, so it does not matter which of them goes.
      view.remove(row.placeIn(view));
    } else if (shown.test(row)) {
      view.remove(row);
    }
  }

  void clear() {
    rows.clear();
    view.clear();
  }

  @Override
  public long scan() {
    long sum = 0;
    for (Entry row : rows) {
      sum += row.scanned();
    }
    return sum;
  }

  @Override
  public long orderSum() {
    return Entry.orderSum(rows);
  }

  @Override
  public View categoryView() {
    return where(row -> row.category() == SHOWN_CATEGORY);
  }

  @Override
  public View sparseView() {
    return where(row -> row.score() < SPARSE_SCORE);
  }

  @Override
  public View sortedView() {
    sorted = true;
    view.addAll(rows);
    view.sort(Entry::byScoreThenUri);
    return new ListView(view);
  }

  private View where(Predicate<Entry> filter) {
    shown = filter;
    for (Entry row : rows) {
      if (filter.test(row)) {
        view.add(row);
      }
    }
    return new ListView(view);
  }
}
