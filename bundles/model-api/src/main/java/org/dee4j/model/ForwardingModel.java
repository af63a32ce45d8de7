package org.dee4j.model;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A model that passes every call to another: a base for adding methods, checks or logging. The
 * default methods of {@link Model} go through the others, so overriding {@link #insert} covers
 * {@code append} and {@code prepend} too.
 *
 * <p>Views, indexes and transactions attach to the delegate, so their writes pass no override.
 */
@ConsumerType
public abstract class ForwardingModel implements Model {
  private final Model delegate;

  protected ForwardingModel(Model delegate) {
    this.delegate = requireNonNull(delegate);
  }

  /** The model that takes the calls. */
  public final Model delegate() {
    return delegate;
  }

  @Override
  public boolean hasSchema() {
    return delegate.hasSchema();
  }

  @Override
  public Schema schema() {
    return delegate.schema();
  }

  @Override
  public void setSchema(Schema schema) {
    delegate.setSchema(schema);
  }

  @Override
  public void renameColumns(String... names) {
    delegate.renameColumns(names);
  }

  @Override
  public void addField(String column, String name, String type) {
    delegate.addField(column, name, type);
  }

  @Override
  public int size() {
    return delegate.size();
  }

  @Override
  public long seqnum() {
    return delegate.seqnum();
  }

  @Override
  public boolean contains(Row row) {
    return delegate.contains(row);
  }

  @Override
  public Row rowAt(int position) {
    return delegate.rowAt(position);
  }

  @Override
  public int positionOf(Row row) {
    return delegate.positionOf(row);
  }

  @Override
  public List<Row> rows(int from, int limit) {
    return delegate.rows(from, limit);
  }

  @Override
  public Iterator<Row> iterator() {
    return delegate.iterator();
  }

  @Override
  public SortedPosition findSorted(Comparator<? super Row> order, @Nullable Object... values) {
    return delegate.findSorted(order, values);
  }

  @Override
  public Row insert(int position, @Nullable Object... values) {
    return delegate.insert(position, values);
  }

  @Override
  public Row insertBefore(Row anchor, @Nullable Object... values) {
    return delegate.insertBefore(anchor, values);
  }

  @Override
  public Row insertSorted(Comparator<? super Row> order, @Nullable Object... values) {
    return delegate.insertSorted(order, values);
  }

  @Override
  public void appendAll(Iterable<? extends List<?>> rows) {
    delegate.appendAll(rows);
  }

  @Override
  public void set(Row row, int column, @Nullable Object value) {
    delegate.set(row, column, value);
  }

  @Override
  public void set(Row row, String name, @Nullable Object value) {
    delegate.set(row, name, value);
  }

  @Override
  public void setRow(Row row, @Nullable Object... values) {
    delegate.setRow(row, values);
  }

  @Override
  public void move(Row row, int position) {
    delegate.move(row, position);
  }

  @Override
  public void remove(Row row) {
    delegate.remove(row);
  }

  @Override
  public void clear() {
    delegate.clear();
  }

  @Override
  public Subscription subscribe(ModelListener listener) {
    return delegate.subscribe(listener);
  }

  @Override
  public Subscription onChange(Runnable action) {
    return delegate.onChange(action);
  }

  @Override
  public <T> Tag<T> newTag(Consumer<? super T> destroy) {
    return delegate.newTag(destroy);
  }

  @Override
  public <T> T read(Supplier<T> block) {
    return delegate.read(block);
  }

  @Override
  public void changeset(Runnable block) {
    delegate.changeset(block);
  }

  @Override
  public void transact(Consumer<? super Transaction> edits) {
    delegate.transact(edits);
  }

  @Override
  public Transaction begin() {
    return delegate.begin();
  }

  @Override
  public void defer(Runnable task) {
    delegate.defer(task);
  }

  @Override
  public String backend() {
    return delegate.backend();
  }

  @Override
  public void swapBackend(String backend) {
    delegate.swapBackend(backend);
  }

  @Override
  public void flush() {
    delegate.flush();
  }

  @Override
  public boolean isClosed() {
    return delegate.isClosed();
  }

  @Override
  public void close() {
    delegate.close();
  }
}
