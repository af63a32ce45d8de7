package org.dee4j.runtime.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.dee4j.collections.internal.Bisection;
import org.dee4j.model.Field;
import org.dee4j.model.ForwardingModel;
import org.dee4j.model.Model;
import org.dee4j.model.ModelListener;
import org.dee4j.model.Row;
import org.dee4j.model.Schema;
import org.dee4j.model.SortedPosition;
import org.dee4j.model.Subscription;
import org.dee4j.model.Tag;
import org.dee4j.model.Transaction;
import org.jspecify.annotations.Nullable;

/**
 * What every kind of model has in common. A subclass says which rows of a {@link RowTable} it
 * shows, and in what order; this class locks, checks, and passes writes to the table.
 */
public abstract class LiveModel implements Model {
  private final RowTable table;
  private final ModelLock lock;
  private volatile boolean closed;

  protected LiveModel(RowTable table) {
    this.table = table;
    this.lock = table.lock();
  }

  /** The model behind any forwarding ones. Needs no lock. */
  public static LiveModel of(Model model) {
    if (requireNonNull(model, "model") instanceof ForwardingModel forwarding) {
      return of(forwarding.delegate());
    }
    if (model instanceof LiveModel live) {
      return live;
    }
    throw new IllegalArgumentException(
        model.getClass().getName() + " is not a model of this runtime, nor a ForwardingModel");
  }

  public final RowTable table() {
    return table;
  }

  public abstract Announcer announcer();

  public abstract int rowCount();

  public abstract int idAt(int position);

  public abstract int positionOfId(int id);

  /** Whether this model shows the row. The id need not be in use. */
  public abstract boolean holds(int id);

  /** The ids at {@code count} positions from {@code from} on. */
  public abstract int[] ids(int from, int count);

  public final int[] allIds() {
    return ids(0, rowCount());
  }

  /** Lets go of all that the model holds, as it closes. */
  protected abstract void release();

  /** The position in the table of the row that is at this one here. */
  protected int tablePositionAt(int position) {
    return table.positionOf(idAt(position));
  }

  /** What to say when the model is used after closing. */
  protected String closedMessage() {
    return "the model is closed";
  }

  public final void checkOpen() {
    if (closed) {
      throw new IllegalStateException(closedMessage());
    }
  }

  /** The id of a row that this model shows. */
  public final int shownId(Row row) {
    int id = table.idOf(row);
    if (!holds(id)) {
      throw new IllegalArgumentException("the row is not in this view");
    }
    return id;
  }

  /** Closes the model and what is built on it. */
  public final void shutDown() {
    if (!closed) {
      announcer().closing();
      closed = true;
      release();
      announcer().closed();
    }
  }

  @Override
  public final boolean hasSchema() {
    return table.schemaIfSet() != null;
  }

  @Override
  public final Schema schema() {
    return table.schema();
  }

  @Override
  public void setSchema(Schema schema) {
    throw new IllegalStateException("a view or transaction has the schema of the model beneath it");
  }

  @Override
  public final void renameColumns(String... names) {
    editing(() -> table.replaceSchema(schema().withNames(List.of(names))));
  }

  @Override
  public final void addField(String column, String name, String type) {
    editing(() -> table.replaceSchema(schema().withField(column, name, type)));
  }

  @Override
  public final int size() {
    lock.lockRead();
    try {
      checkOpen();
      return rowCount();
    } finally {
      lock.unlockRead();
    }
  }

  @Override
  public final long seqnum() {
    return read(() -> announcer().seqnum());
  }

  @Override
  public final boolean contains(Row row) {
    return read(
        () -> {
          int id = table.findId(row);
          return id != RowTable.NO_ID && holds(id);
        });
  }

  @Override
  public final Row rowAt(int position) {
    lock.lockRead();
    try {
      checkOpen();
      return table.handle(idAt(checkPosition(position)));
    } finally {
      lock.unlockRead();
    }
  }

  @Override
  public final int positionOf(Row row) {
    lock.lockRead();
    try {
      checkOpen();
      return positionOfId(shownId(row));
    } finally {
      lock.unlockRead();
    }
  }

  @Override
  public final List<Row> rows(int from, int limit) {
    checkNotNegative("position", from);
    checkNotNegative("limit", limit);
    return read(
        () -> {
          int start = Math.min(from, rowCount());
          int[] ids = ids(start, Math.min(limit, rowCount() - start));
          return Arrays.stream(ids).mapToObj(table::handle).toList();
        });
  }

  @Override
  public final Iterator<Row> iterator() {
    return read(() -> new RowSnapshot(table, allIds())).iterator();
  }

  @Override
  public final SortedPosition findSorted(
      Comparator<? super Row> order, @Nullable Object... values) {
    Row probe = table.probe(schema().check(values));
    return read(
        () -> {
          int after =
              Bisection.first(rowCount(), i -> order.compare(table.handle(idAt(i)), probe) > 0);
          boolean found = after > 0 && order.compare(table.handle(idAt(after - 1)), probe) == 0;
          return new SortedPosition(found ? after - 1 : after, found);
        });
  }

  @Override
  public final Row insert(int position, @Nullable Object... values) {
    checkNotNegative("position", position);
    Object[] cells = schema().check(values);
    lock.lockWrite();
    try {
      checkOpen();
      return insertChecked(position, cells);
    } finally {
      lock.unlockWrite();
    }
  }

  @Override
  public final Row insertBefore(Row anchor, @Nullable Object... values) {
    Object[] cells = schema().check(values);
    return write(() -> insertChecked(positionOfId(shownId(anchor)), cells));
  }

  @Override
  public final Row insertSorted(Comparator<? super Row> order, @Nullable Object... values) {
    Object[] cells = schema().check(values);
    Row probe = table.probe(cells);
    IntPredicate isAfter = id -> order.compare(table.handle(id), probe) > 0;
    return write(() -> insertIntoTable(table.firstPassing(isAfter), cells));
  }

  @Override
  public final void appendAll(Iterable<? extends List<?>> rows) {
    Schema schema = schema();
    List<Object[]> checked = new ArrayList<>();
    for (List<?> row : rows) {
      try {
        checked.add(schema.check(row.toArray()));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException("row " + checked.size() + ": " + e.getMessage(), e);
      }
    }
    editing(
        () -> {
          checked.forEach(table.guards()::checkRow);
          table.changeset(() -> checked.forEach(row -> table.insert(table.size(), row)));
        });
  }

  @Override
  public final void set(Row row, int column, @Nullable Object value) {
    Object cell = schema().column(column).check(value);
    editing(() -> setCell(table.idOf(row), column, cell));
  }

  @Override
  public final void set(Row row, String name, @Nullable Object value) {
    Schema schema = schema();
    Field field = schema.findField(name).orElse(null);
    if (field == null) {
      set(row, schema.column(name).index(), value);
      return;
    }
    editing(
        () -> {
          int id = table.idOf(row);
          Object dictionary = field.putInto((Map<?, ?>) table.cell(id, field.column()), value);
          setCell(id, field.column(), schema.column(field.column()).check(dictionary));
        });
  }

  @Override
  public final void setRow(Row row, @Nullable Object... values) {
    Object[] cells = schema().check(values);
    BitSet all = new BitSet();
    all.set(0, cells.length);
    editing(
        () -> {
          table.guards().checkRow(cells);
          table.setRow(table.idOf(row), cells, all);
        });
  }

  @Override
  public final void move(Row row, int position) {
    editing(() -> table.move(shownId(row), tablePositionAt(checkPosition(position))));
  }

  @Override
  public final void remove(Row row) {
    editing(() -> table.remove(shownId(row)));
  }

  @Override
  public final void clear() {
    editing(() -> Arrays.stream(allIds()).forEach(table::remove));
  }

  @Override
  public final Subscription subscribe(ModelListener listener) {
    return read(() -> announcer().subscribe(listener));
  }

  @Override
  public final Subscription onChange(Runnable action) {
    return subscribe(new AnyChange(action));
  }

  @Override
  public final <T> Tag<T> newTag(Consumer<? super T> destroy) {
    return read(() -> table.<T>newTag(requireNonNull(destroy, "destroy")));
  }

  @Override
  public final <T> T read(Supplier<T> block) {
    lock.lockRead();
    try {
      checkOpen();
      return block.get();
    } finally {
      lock.unlockRead();
    }
  }

  @Override
  public final void changeset(Runnable block) {
    writing(() -> table.changeset(() -> lock.allowingWrites(block)));
  }

  @Override
  public final void transact(Consumer<? super Transaction> edits) {
    writing(
        () ->
            lock.allowingWrites(
                () -> {
                  try (Transaction transaction = table.begin(this, true)) {
                    edits.accept(transaction);
                    if (!transaction.isClosed()) {
                      transaction.commit();
                    }
                  }
                }));
  }

  @Override
  public final Transaction begin() {
    return write(() -> table.begin(this, false));
  }

  @Override
  public final void defer(Runnable task) {
    HeldLocks.defer(task);
  }

  @Override
  public final boolean isClosed() {
    return closed;
  }

  @Override
  public final void close() {
    HeldLocks.whenWritable(() -> lock.writing(this::shutDown));
  }

  /** Takes the write lock of an open model, to compute something. */
  public final <T> T write(Supplier<T> block) {
    lock.lockWrite();
    try {
      checkOpen();
      return block.get();
    } finally {
      lock.unlockWrite();
    }
  }

  /** Takes the write lock of an open model, to do something. */
  public final void writing(Runnable block) {
    lock.lockWrite();
    try {
      checkOpen();
      block.run();
    } finally {
      lock.unlockWrite();
    }
  }

  private Row insertChecked(int position, Object[] cells) {
    int inTable;
    if (position < rowCount()) {
      inTable = tablePositionAt(position);
    } else {
      // Even in a view that shows nothing, the front is the front.
      inTable = position == 0 ? 0 : table.size();
    }
    return insertIntoTable(inTable, cells);
  }

  private Row insertIntoTable(int position, Object[] cells) {
    table.guards().checkWrite();
    table.guards().checkRow(cells);
    return table.handle(table.insert(position, cells));
  }

  private void setCell(int id, int column, Object cell) {
    if (!table.guards().isEmpty()) {
      Object[] cells = table.cells(id);
      cells[column] = cell;
      table.guards().checkRow(cells);
    }
    table.set(id, column, cell);
  }

  private void editing(Runnable edit) {
    writing(
        () -> {
          table.guards().checkWrite();
          edit.run();
        });
  }

  private int checkPosition(int position) {
    if (position < 0 || position >= rowCount()) {
      throw new IndexOutOfBoundsException(
          "no row at position " + position + ": the model has " + rowCount() + ", from 0");
    }
    return position;
  }

  private static void checkNotNegative(String what, int value) {
    if (value < 0) {
      throw new IndexOutOfBoundsException(what + " " + value + " is negative");
    }
  }
}
