package org.dee4j.benchmarks.floor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.dee4j.benchmarks.script.Entry;
import org.dee4j.benchmarks.script.KeyIndex;
import org.dee4j.benchmarks.work.Item;

/** A {@link HashMap} from uris to rows. */
final class PlainKeys implements KeyIndex {
  private List<Entry> rows = List.of();
  private Map<String, Entry> byUri = Map.of();

  @Override
  public void load(List<Item> items) {
    rows = Entry.allOf(items);
  }

  @Override
  public void indexUris() {
    byUri = new HashMap<>(2 * rows.size());
    for (Entry row : rows) {
      byUri.put(row.uri(), row);
    }
  }

  @Override
  public int terms() {
    return byUri.size();
  }

  @Override
  public long categoryOf(String uri) {
    return Objects.requireNonNull(byUri.get(uri)).category();
  }
}
