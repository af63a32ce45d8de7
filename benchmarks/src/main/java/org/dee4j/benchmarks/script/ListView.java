package org.dee4j.benchmarks.script;

import java.util.List;

/** A view that is a list. */
public record ListView(List<Entry> rows) implements Rows.View {
  @Override
  public int size() {
    return rows.size();
  }

  @Override
  public long orderSum() {
    return Entry.orderSum(rows);
  }
}
