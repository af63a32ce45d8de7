package org.dee4j.benchmarks.dee4j;

import java.util.List;
import java.util.Objects;
import org.dee4j.benchmarks.script.KeyIndex;
import org.dee4j.benchmarks.script.Tally;
import org.dee4j.benchmarks.script.TextIndex;
import org.dee4j.benchmarks.script.TypingScript;
import org.dee4j.benchmarks.work.Item;
import org.dee4j.index.Index;
import org.dee4j.model.Row;
import org.jspecify.annotations.Nullable;

/** An index on a model: of its titles, or of its uris. */
final class ModelIndex implements TextIndex, KeyIndex {
  private final ModelRows rows;
  private @Nullable Index index;

  ModelIndex(ModelRows rows) {
    this.rows = rows;
  }

  @Override
  public void load(List<Item> items) {
    rows.fill(items);
  }

  @Override
  public void indexTitles() {
    indexTitles("text");
  }

  void indexTitles(String analyzer) {
    index = rows.dee().indexes().on(rows.model(), "title").analyzer(analyzer).kind("tree").open();
  }

  @Override
  public void indexUris() {
    index = rows.dee().indexes().on(rows.model(), "uri").analyzer("key").kind("hash").open();
  }

  @Override
  public int terms() {
    return index().status().terms();
  }

  @Override
  public void replace(int position, int serial, Item arrival) {
    rows.remove(position);
    rows.append(arrival);
  }

  @Override
  public void lookupPrefix(String prefix, Tally hits) {
    for (Row row : index().lookupPrefix(prefix)) {
      hits.add(row.getLong(ModelRows.CATEGORY));
    }
  }

  @Override
  public long categoryOf(String uri) {
    return index().lookupOne(uri).orElseThrow().getLong(ModelRows.CATEGORY);
  }

  /** See {@link TypingScript}. */
  long firstPage(String query) {
    return ModelRows.orderSum(index().search(query, TypingScript.PAGE));
  }

  Index index() {
    return Objects.requireNonNull(index, "nothing is indexed yet");
  }
}
