package org.dee4j.benchmarks.dee4j;

import java.util.List;
import java.util.function.Predicate;
import org.dee4j.Dee4j;
import org.dee4j.benchmarks.script.Rows;
import org.dee4j.benchmarks.work.Item;
import org.dee4j.model.Model;
import org.dee4j.model.Row;
import org.dee4j.model.Schema;
import org.dee4j.view.Filters;

/**
 * A model of the corpus's columns. Each write takes the model's lock by itself: none is batched.
 */
public record ModelRows(Dee4j dee, Model model) implements Rows {
  public static final Schema SCHEMA =
      Schema.of("uri:s", "title:s", "category:u", "score:d", "comment:s");
  static final int URI = 0;
  static final int TITLE = 1;
  static final int CATEGORY = 2;
  static final int SCORE = 3;
  static final int COMMENT = 4;

  private record ModelView(Model view) implements View {
    @Override
    public int size() {
      return view.size();
    }

    @Override
    public long orderSum() {
      return ModelRows.orderSum(view);
    }
  }

  ModelRows(Dee4j dee) {
    this(dee, dee.models().create(SCHEMA));
  }

  public static Object[] cells(Item item) {
    return new Object[] {item.uri(), item.title(), item.category(), item.score(), item.comment()};
  }

  void fill(List<Item> items) {
    items.forEach(this::append);
  }

  @Override
  public void append(Item item) {
    model.append(cells(item));
  }

  @Override
  public void insert(int position, Item item) {
    model.insert(position, cells(item));
  }

  @Override
  public void insertSorted(Item item) {
    model.insertSorted(ModelRows::byScoreThenUri, cells(item));
  }

  @Override
  public void setCategory(int position, int category) {
    model.set(model.rowAt(position), CATEGORY, (long) category);
  }

  @Override
  public void remove(int position) {
    model.remove(model.rowAt(position));
  }

  @Override
  public long scan() {
    return model.read(
        () -> {
          long sum = 0;
          for (Row row : model) {
            sum += Rows.scanned(row.getLong(CATEGORY), row.getDouble(SCORE), row.getString(URI));
          }
          return sum;
        });
  }

  @Override
  public long orderSum() {
    return orderSum(model);
  }

  /** See {@link Rows.View#orderSum}. */
  public static long orderSum(Iterable<Row> rows) {
    long sum = 0;
    long position = 0;
    for (Row row : rows) {
      position++;
      sum += position * row.getLong(CATEGORY);
    }
    return sum;
  }

  @Override
  public View categoryView() {
    return where(Filters.equalTo(SCHEMA.column(CATEGORY), SHOWN_CATEGORY));
  }

  @Override
  public View sparseView() {
    return where(row -> row.getDouble(SCORE) < SPARSE_SCORE);
  }

  @Override
  public View sortedView() {
    return new ModelView(dee.views().of(model).sortedBy(ModelRows::byScoreThenUri).open());
  }

  private View where(Predicate<Row> filter) {
    return new ModelView(dee.views().of(model).where(filter).open());
  }

  private static int byScoreThenUri(Row left, Row right) {
    int byScore = Double.compare(left.getDouble(SCORE), right.getDouble(SCORE));
    return byScore != 0 ? byScore : left.getString(URI).compareTo(right.getString(URI));
  }
}
