package org.dee4j.model;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.dee4j.value.ValueType;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A live table: typed rows in order. Views and transactions are models too.
 *
 * <p><b>Writes</b> are checked whole first. One that throws {@link IllegalArgumentException} (a
 * wrong value, an unknown name, a foreign handle), {@link IndexOutOfBoundsException} or {@link
 * StaleRowException} has changed nothing. Nor has one that the back end refuses with {@link
 * StorageException}, or a share with {@code SharingException}. {@link ValueType} lists the values
 * that each type takes.
 *
 * <p><b>Threads.</b> Every method is atomic, and safe from any thread. A model shares one
 * read-write lock with its views, indexes and transactions; {@link #read} and {@link #changeset}
 * hold it across several calls. A listener, a read block or any other callback may read every model
 * and set tags, but a write to any model throws {@link IllegalStateException}: {@link #defer} it.
 * Where waiting for a second model's lock would deadlock, the call throws that too.
 *
 * <p><b>Cost.</b> Finding, adding, moving or removing a row is O(log n) at any position, plus what
 * views, indexes and listeners do about it.
 */
@ProviderType
public interface Model extends Iterable<Row>, AutoCloseable {
  /** False for a model that was created without one, until it is set or a swarm gives it. */
  boolean hasSchema();

  /**
   * The columns and fields.
   *
   * @throws IllegalStateException if none is set yet
   */
  Schema schema();

  /**
   * Gives a schema to a model that was created without one.
   *
   * @throws IllegalStateException if it has one
   */
  void setSchema(Schema schema);

  /** Replaces the names of all columns, for a source and its views alike. */
  void renameColumns(String... names);

  /** Adds a field to the schema, as {@link Schema#withField} does. */
  void addField(String column, String name, String type);

  /** Short for {@code schema().column(name)}. */
  default Column column(String name) {
    return schema().column(name);
  }

  /** The number of rows, in O(1). */
  int size();

  default boolean isEmpty() {
    return size() == 0;
  }

  /** A counter that rises by one for each row added, changed, moved or removed. */
  long seqnum();

  /** Whether the row is in this model now. False for a removed or foreign handle. */
  boolean contains(Row row);

  /**
   * The row at a position, from 0.
   *
   * @throws IndexOutOfBoundsException if there is none
   */
  Row rowAt(int position);

  /**
   * Where a row is, from 0.
   *
   * @throws IllegalArgumentException if it is another model's, or this view hides it
   */
  int positionOf(Row row);

  default Optional<Row> first() {
    return rows(0, 1).stream().findFirst();
  }

  default Optional<Row> last() {
    return read(() -> rows(Math.max(0, size() - 1), 1).stream().findFirst());
  }

  /** The row after this one; empty at the end. */
  default Optional<Row> next(Row row) {
    return read(() -> rows(positionOf(row) + 1, 1).stream().findFirst());
  }

  /** The row before this one; empty at the start. */
  default Optional<Row> previous(Row row) {
    return read(
        () -> {
          int position = positionOf(row);
          return position == 0 ? Optional.empty() : Optional.of(rowAt(position - 1));
        });
  }

  /** A page: up to {@code limit} rows from a position on, as of now. */
  List<Row> rows(int from, int limit);

  /**
   * The rows as of now, less those that are removed before the iterator reaches them. The model may
   * change meanwhile. If other threads remove rows, iterate inside {@link #read}, or a row may go
   * between {@code next} and reading it. Creating the iterator copies an int for each row.
   */
  @Override
  Iterator<Row> iterator();

  /** The rows of {@link #iterator}. */
  default Stream<Row> stream() {
    return StreamSupport.stream(
        Spliterators.spliteratorUnknownSize(iterator(), Spliterator.ORDERED), false);
  }

  /** Finds a row with these values by bisection, in a model that is sorted in this order. */
  SortedPosition findSorted(Comparator<? super Row> order, @Nullable Object... values);

  /**
   * Adds a row at the end, in O(1). The values go one for each column; a lone array is taken for
   * all of them, so write {@code append(row.values().toArray())} to copy a row.
   */
  default Row append(@Nullable Object... values) {
    return insert(Integer.MAX_VALUE, values);
  }

  /** Adds a row at the start. */
  default Row prepend(@Nullable Object... values) {
    return insert(0, values);
  }

  /** Adds a row at a position. Any position past the end appends. */
  Row insert(int position, @Nullable Object... values);

  /** Adds a row just before another. */
  Row insertBefore(Row anchor, @Nullable Object... values);

  /**
   * Adds a row to a model that is sorted in this order, after any rows that tie with it. Through a
   * view, it is the source that must be sorted.
   */
  Row insertSorted(Comparator<? super Row> order, @Nullable Object... values);

  /** Appends all of these rows as one changeset or, if any is refused, none. */
  void appendAll(Iterable<? extends List<?>> rows);

  /** Sets a cell. It counts as a change even if the value is the same. */
  void set(Row row, int column, @Nullable Object value);

  /** Sets a cell or a field. */
  void set(Row row, String name, @Nullable Object value);

  /** Sets all cells, as one change. */
  void setRow(Row row, @Nullable Object... values);

  /**
   * Moves a row so that it ends up at this position. Nothing happens if it is there.
   *
   * @throws IndexOutOfBoundsException if no row has this position
   */
  void move(Row row, int position);

  /** Removes a row, whose handles are stale from then on. */
  void remove(Row row);

  /** Removes each row, first to last, with an event for each. */
  void clear();

  /**
   * Tells a listener of every change from now on. To take over the present rows as well, without a
   * gap, read them and subscribe in one {@link #read} block.
   */
  Subscription subscribe(ModelListener listener);

  /**
   * Runs an action after the rows or the schema have changed: the moment to ask for a repaint. It
   * runs as a {@linkplain #defer deferred} task of a writer, once for a whole changeset, and may
   * write. Changes that several threads make at once may share one run.
   */
  Subscription onChange(Runnable action);

  /** A new tag, unset on every row. A source and its views share their tags. */
  default <T> Tag<T> newTag() {
    return newTag(value -> {});
  }

  /**
   * A new tag whose values are passed to {@code destroy} when they are overwritten or cleared,
   * after listeners have heard of their row's removal, and when the tag or the model closes.
   */
  <T> Tag<T> newTag(Consumer<? super T> destroy);

  /** Runs a block of reads, during which the model, its views and its indexes stand still. */
  <T> T read(Supplier<T> block);

  /** As {@link #read(Supplier)}, for a block that returns nothing. */
  default void read(Runnable block) {
    requireNonNull(block, "block");
    read(
        () -> {
          block.run();
          return block;
        });
  }

  /**
   * Runs a block of reads and writes that other threads see as one step, and listeners as one
   * changeset. Changesets nest, and only the outermost is announced. Each write takes effect at
   * once and stands even if the block then throws; {@link #transact} is all or nothing.
   */
  void changeset(Runnable block);

  /**
   * Runs edits on a transaction and commits it, with other writers kept out so that it cannot
   * conflict. If the block throws, nothing changes. The block cannot write to this model directly.
   *
   * <p>This model's handles keep reading this model. To read back an edit, go through {@link
   * Transaction#inTransaction}; to keep a new row's handle, use {@link #begin} and {@link
   * Transaction#inTarget}.
   */
  void transact(Consumer<? super Transaction> edits);

  /** Starts a transaction on this model. It holds no lock between calls. */
  Transaction begin();

  /**
   * Runs a task on this thread as soon as it holds no model's lock, which may be now. This is how a
   * listener writes. Tasks run in order; one that throws after it had to wait is logged.
   */
  void defer(Runnable task);

  /** The name of the back end that stores the rows. */
  String backend();

  /**
   * Copies the rows to another back end while reads and writes go on, and returns when that one
   * serves. Handles, tags, listeners, views and indexes carry on, and there is no event. A durable
   * back end stores the model under its name in the catalog; leaving one deletes what it stored.
   *
   * @throws PluginException if the back end is missing or fails; the present one keeps serving
   */
  void swapBackend(String backend);

  /**
   * Returns when all changes so far are on the disk, if the back end is durable. Without a flush, a
   * crash loses at most the last second, and never part of a changeset.
   *
   * @throws StorageException if they cannot be written; the model then refuses writes until they
   *     can
   */
  void flush();

  boolean isClosed();

  /**
   * Closes this model and what was built on it, and tells their listeners. Further use throws
   * {@link IllegalStateException}. From a listener or read block, closing is deferred.
   */
  @Override
  void close();
}
