package org.dee4j.benchmarks.floor;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.dee4j.benchmarks.script.Entry;
import org.dee4j.benchmarks.script.Tally;
import org.dee4j.benchmarks.script.TextIndex;
import org.dee4j.benchmarks.work.Item;

/** A {@link HashMap} from words to rows, and a {@link TreeSet} of its keys for prefixes. */
final class PlainWords implements TextIndex {
  private final Map<String, Collection<Entry>> rowsByWord = new HashMap<>();
  private final NavigableSet<String> words = new TreeSet<>();
  private final List<Entry> bySerial = new ArrayList<>();
  private final Supplier<Collection<Entry>> newRows;

  /** A word's rows are best kept in a list, or in a set if they will be removed. */
  PlainWords(Supplier<Collection<Entry>> newRows) {
    this.newRows = newRows;
  }

  @Override
  public void load(List<Item> items) {
    bySerial.addAll(Entry.allOf(items));
  }

  @Override
  public void indexTitles() {
    bySerial.forEach(this::add);
  }

  private void add(Entry row) {
    for (String word : row.words()) {
      Collection<Entry> rows = rowsByWord.get(word);
      if (rows == null) {
        rows = newRows.get();
        rowsByWord.put(word, rows);
        words.add(word);
      }
      rows.add(row);
    }
  }

  @Override
  public int terms() {
    return words.size();
  }

  @Override
  public void replace(int position, int serial, Item arrival) {
    Entry gone = bySerial.get(serial);
    for (String word : gone.words()) {
      Collection<Entry> rows = rowsByWord.get(word);
      if (rows != null && rows.remove(gone) && rows.isEmpty()) {
        rowsByWord.remove(word);
        words.remove(word);
      }
    }
    Entry row = new Entry(bySerial.size(), arrival);
    bySerial.add(row);
    add(row);
  }

  @Override
  public void lookupPrefix(String prefix, Tally hits) {
    BitSet seen = new BitSet(bySerial.size());
    for (String word : words.subSet(prefix, prefix + Character.MAX_VALUE)) {
      for (Entry row : Objects.requireNonNull(rowsByWord.get(word))) {
        if (!seen.get(row.serial())) {
          seen.set(row.serial());
          hits.add(row.category());
        }
      }
    }
  }

  void clear() {
    rowsByWord.clear();
    words.clear();
    bySerial.clear();
  }
}
