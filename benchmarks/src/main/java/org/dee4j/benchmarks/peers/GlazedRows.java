package org.dee4j.benchmarks.peers;

import ca.odell.glazedlists.BasicEventList;
import ca.odell.glazedlists.EventList;
import ca.odell.glazedlists.FilterList;
import ca.odell.glazedlists.GlazedLists;
import ca.odell.glazedlists.SortedList;
import ca.odell.glazedlists.util.concurrent.Lock;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.dee4j.benchmarks.script.Entry;
import org.dee4j.benchmarks.script.KeyIndex;
import org.dee4j.benchmarks.script.ListView;
import org.dee4j.benchmarks.script.Rows;
import org.dee4j.benchmarks.work.Item;

/** An {@link EventList}, locked once for each operation, as its manual asks of a shared list. */
final class GlazedRows implements Rows, KeyIndex {
  private final EventList<Entry> list = new BasicEventList<>();
  private final Lock readLock = list.getReadWriteLock().readLock();
  private final Lock writeLock = list.getReadWriteLock().writeLock();
  private Map<String, Entry> byUri = Map.of();
  private int added;

  @Override
  public void append(Item item) {
    writeLock.lock();
    try {
      list.add(new Entry(added++, item));
    } finally {
      writeLock.unlock();
    }
  }

  @Override
  public void insert(int position, Item item) {
    writeLock.lock();
    try {
      list.add(position, new Entry(added++, item));
    } finally {
      writeLock.unlock();
    }
  }

  /** Bisecting the list itself spares the two trees of a {@link SortedList}. */
  @Override
  public void insertSorted(Item item) {
    writeLock.lock();
    try {
      Entry row = new Entry(added++, item);
      list.add(row.placeIn(list), row);
    } finally {
      writeLock.unlock();
    }
  }

  @Override
  public void setCategory(int position, int category) {
    writeLock.lock();
    try {
      Entry row = list.get(position);
      row.setCategory(category);
      // Setting it again is how the list's listeners hear of it.
      list.set(position, row);
    } finally {
      writeLock.unlock();
    }
  }

  @Override
  public void remove(int position) {
    writeLock.lock();
    try {
      list.remove(position);
    } finally {
      writeLock.unlock();
    }
  }

  @Override
  public long scan() {
    readLock.lock();
    try {
      long sum = 0;
      for (int i = 0; i < list.size(); i++) {
        sum += list.get(i).scanned();
      }
      return sum;
    } finally {
      readLock.unlock();
    }
  }

  @Override
  public long orderSum() {
    return Entry.orderSum(list);
  }

  @Override
  public View categoryView() {
    return new ListView(
        open(() -> new FilterList<>(list, row -> row.category() == SHOWN_CATEGORY)));
  }

  @Override
  public View sparseView() {
    return new ListView(open(() -> new FilterList<>(list, row -> row.score() < SPARSE_SCORE)));
  }

  @Override
  public View sortedView() {
    return new ListView(open(() -> new SortedList<>(list, Entry::byScoreThenUri)));
  }

  @Override
  public void load(List<Item> items) {
    items.forEach(this::append);
  }

  @Override
  public void indexUris() {
    byUri = open(() -> GlazedLists.syncEventListToMap(list, Entry::uri));
  }

  @Override
  public int terms() {
    return byUri.size();
  }

  @Override
  public long categoryOf(String uri) {
    readLock.lock();
    try {
      return Objects.requireNonNull(byUri.get(uri)).category();
    } finally {
      readLock.unlock();
    }
  }

  private <T> T open(Supplier<T> follower) {
    writeLock.lock();
    try {
      return follower.get();
    } finally {
      writeLock.unlock();
    }
  }
}
