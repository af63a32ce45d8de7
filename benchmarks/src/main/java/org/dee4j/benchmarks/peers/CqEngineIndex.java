package org.dee4j.benchmarks.peers;

import com.googlecode.cqengine.ConcurrentIndexedCollection;
import com.googlecode.cqengine.IndexedCollection;
import com.googlecode.cqengine.attribute.Attribute;
import com.googlecode.cqengine.attribute.MultiValueAttribute;
import com.googlecode.cqengine.attribute.SimpleAttribute;
import com.googlecode.cqengine.index.radix.RadixTreeIndex;
import com.googlecode.cqengine.index.unique.UniqueIndex;
import com.googlecode.cqengine.query.QueryFactory;
import com.googlecode.cqengine.query.option.QueryOptions;
import com.googlecode.cqengine.resultset.ResultSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dee4j.benchmarks.script.Entry;
import org.dee4j.benchmarks.script.KeyIndex;
import org.dee4j.benchmarks.script.Tally;
import org.dee4j.benchmarks.script.TextIndex;
import org.dee4j.benchmarks.work.Item;

/** A concurrent collection on the heap, with a radix tree of words or a unique index of uris. */
final class CqEngineIndex implements TextIndex, KeyIndex {
  private static final Attribute<Entry, String> URI =
      new SimpleAttribute<>(Entry.class, String.class, "uri") {
        @Override
        public String getValue(Entry row, QueryOptions options) {
          return row.uri();
        }
      };

  private static final Attribute<Entry, String> WORDS =
      new MultiValueAttribute<>(Entry.class, String.class, "words") {
        @Override
        public Iterable<String> getValues(Entry row, QueryOptions options) {
          return row.words();
        }
      };

  private final IndexedCollection<Entry> rows = new ConcurrentIndexedCollection<>();
  private final List<Entry> bySerial = new ArrayList<>();
  private boolean byWords;

  @Override
  public void load(List<Item> items) {
    bySerial.addAll(Entry.allOf(items));
    rows.addAll(bySerial);
  }

  long scan() {
    long sum = 0;
    for (Entry row : rows) {
      sum += row.scanned();
    }
    return sum;
  }

  @Override
  public void indexTitles() {
    rows.addIndex(RadixTreeIndex.onAttribute(WORDS));
    byWords = true;
  }

  @Override
  public void indexUris() {
    rows.addIndex(UniqueIndex.onAttribute(URI));
  }

  /** Neither index counts its terms, so it is asked for each that a row ever held. */
  @Override
  public int terms() {
    Attribute<Entry, String> attribute = byWords ? WORDS : URI;
    Set<String> candidates = new HashSet<>();
    bySerial.forEach(row -> candidates.addAll(byWords ? row.words() : List.of(row.uri())));
    int terms = 0;
    for (String term : candidates) {
      try (ResultSet<Entry> hits = rows.retrieve(QueryFactory.equal(attribute, term))) {
        terms += hits.isEmpty() ? 0 : 1;
      }
    }
    return terms;
  }

  @Override
  public void replace(int position, int serial, Item arrival) {
    rows.remove(bySerial.get(serial));
    Entry row = new Entry(bySerial.size(), arrival);
    bySerial.add(row);
    rows.add(row);
  }

  /** A bit for each row drops the duplicates, for less than CQEngine's own strategies take. */
  @Override
  public void lookupPrefix(String prefix, Tally hits) {
    BitSet seen = new BitSet(bySerial.size());
    try (ResultSet<Entry> found = rows.retrieve(QueryFactory.startsWith(WORDS, prefix))) {
      for (Entry row : found) {
        if (!seen.get(row.serial())) {
          seen.set(row.serial());
          hits.add(row.category());
        }
      }
    }
  }

  @Override
  public long categoryOf(String uri) {
    try (ResultSet<Entry> found = rows.retrieve(QueryFactory.equal(URI, uri))) {
      return found.uniqueResult().category();
    }
  }
}
