package org.dee4j.runtime.table;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.dee4j.columns.internal.MemoryStore;
import org.dee4j.model.Row;
import org.dee4j.model.Schema;
import org.dee4j.model.StaleRowException;
import org.dee4j.model.Tag;
import org.dee4j.model.Transaction;
import org.dee4j.runtime.internal.Announcer;
import org.dee4j.runtime.internal.LiveModel;
import org.dee4j.runtime.internal.ModelLock;
import org.dee4j.runtime.internal.RowTable;
import org.dee4j.runtime.internal.WriteGuards;
import org.dee4j.spi.RowStore;
import org.jspecify.annotations.Nullable;

/** Rows under ids in a store, with their schema and tags. Each write announces itself. */
final class Table implements RowTable {
  /** Holds nothing, and is never written: for a table that has no schema yet, or is closed. */
  static final RowStore NO_STORE = new MemoryStore(List.of());

  private final ModelLock lock;
  private final Announcer announcer;
  private final Tags tags = new Tags(this);
  private final WriteGuards guards = new WriteGuards();
  private final BitSet writtenColumns = new BitSet();
  private final StoreSupply supply;
  private volatile @Nullable Schema schema;

  /** Set before the first schema, which publishes it. */
  private Getters getters = Getters.NONE;

  private RowIds ids;
  private RowStore store;
  private RowStore racingStore = NO_STORE;
  private long removals;
  private volatile boolean closed;

  /** Replaces a table's store when it has to be. */
  interface StoreSupply {
    /** For a store that is never replaced. */
    StoreSupply FIXED = new StoreSupply() {};

    /** The table is about to get its first schema. */
    default void prepareFor(Schema schema) {}

    /** A write to the store has thrown. Tells whether one that works is now in its place. */
    default boolean rescue(Throwable failure) {
      return false;
    }
  }

  Table(ModelLock lock, RowIds ids, RowStore store, StoreSupply supply) {
    this.lock = lock;
    this.ids = ids;
    this.store = store;
    this.supply = supply;
    this.announcer = new Announcer(lock.events(), this::handle, this::positionOf);
  }

  Announcer announcer() {
    return announcer;
  }

  Tags tags() {
    return tags;
  }

  Getters getters() {
    return getters;
  }

  RowIds ids() {
    return ids;
  }

  RowStore store() {
    return store;
  }

  /** Switches to a store that holds the same rows. */
  void use(RowStore replacement) {
    store = replacement;
    racingStore = replacement.toleratesRacingReads() ? replacement : NO_STORE;
  }

  boolean isClosed() {
    return closed;
  }

  /** Lets go of the rows. Closing the store is its supplier's job. */
  void close() {
    closed = true;
    removals++;
    ids = new DenseIds(ids.clock());
    use(NO_STORE);
    tags.close();
  }

  /** The store if it may be read without the lock, and else one that holds nothing. */
  RowStore racingStore() {
    return racingStore;
  }

  /** Whether a row's cells may be read without the lock, as of this version of it. */
  boolean mayRace(int id, long birth, long version) {
    return racingStore != NO_STORE && lock.isReadable(version) && ids.birth(id) == birth;
  }

  Object lockedCell(int id, long birth, int column) {
    return lock.read(() -> cell(idOf(new Handle(this, id, birth, ModelLock.BUSY)), column));
  }

  /** A version during a write vouches for nothing, as the writer may yet remove the row. */
  private long stampAt(long version) {
    return racingStore != NO_STORE && ModelLock.isAtRest(version) ? version : ModelLock.BUSY;
  }

  long birth(int id) {
    return ids.birth(id);
  }

  @Override
  public BitSet writtenColumns() {
    return writtenColumns;
  }

  @Override
  public WriteGuards guards() {
    return guards;
  }

  @Override
  public Object[] cells(int id) {
    return cellsOf(store, id, schema().size());
  }

  static Object[] cellsOf(RowStore store, int id, int columns) {
    Object[] cells = new Object[columns];
    for (int column = 0; column < cells.length; column++) {
      cells[column] = store.get(id, column);
    }
    return cells;
  }

  @Override
  public ModelLock lock() {
    return lock;
  }

  @Override
  public @Nullable Schema schemaIfSet() {
    return schema;
  }

  @Override
  public void replaceSchema(Schema replacement) {
    if (schema == null) {
      supply.prepareFor(replacement);
      getters = new Getters(replacement.types());
    }
    schema = replacement;
    announcer.schemaChanged(replacement);
  }

  @Override
  public int idLimit() {
    return ids.limit();
  }

  @Override
  public Handle handle(int id) {
    return new Handle(this, id, ids.birth(id), stampAt(lock.version()));
  }

  @Override
  public Row probe(Object[] cells) {
    return new Probe(schema(), getters, cells);
  }

  @Override
  public int findId(Row row) {
    if (!(requireNonNull(row, "row") instanceof Handle handle)) {
      return NO_ID;
    }
    if (handle.table != this) {
      return ids.adopt(handle);
    }
    return handle.isAlive() ? handle.id : NO_ID;
  }

  @Override
  public int idOf(Row row) {
    int id = findId(row);
    if (id != NO_ID) {
      return id;
    }
    if (!(row instanceof Handle handle)
        || (handle.table != this && !ids.isRelatedTo(handle.table))) {
      throw new IllegalArgumentException("the row belongs to another model or transaction");
    }
    if (closed) {
      throw new StaleRowException("the row's model or transaction is closed");
    }
    throw new StaleRowException("the row has been removed");
  }

  @Override
  public Object cell(int id, int column) {
    return store.get(id, column);
  }

  @Override
  public long now() {
    return ids.clock().now;
  }

  @Override
  public long removals() {
    return removals;
  }

  @Override
  public @Nullable Handle survivor(int id, long moment) {
    long seen = lock.version();
    Handle row =
        racingStore != NO_STORE && lock.isReadable(seen)
            ? new Handle(this, id, ids.birth(id), stampAt(seen))
            : null;
    if (row == null || !lock.validate(seen)) {
      row = lock.read(() -> handle(id));
    }
    return row.birth == RowIds.UNBORN || row.birth > moment ? null : row;
  }

  @Override
  public Iterator<Row> survivors(int[] ids, long moment) {
    return new Survivors(this, ids, moment);
  }

  @Override
  public int size() {
    return store.size();
  }

  @Override
  public int idAt(int position) {
    return store.idAt(position);
  }

  @Override
  public int positionOf(int id) {
    return store.positionOf(id);
  }

  @Override
  public int firstPassing(IntPredicate test) {
    return store.firstPassing(test);
  }

  @Override
  public int insert(int position, Object[] cells) {
    int id = ids.allocate();
    try {
      write(rows -> rows.insert(position, id, cells));
    } catch (Throwable e) {
      ids.release(id);
      throw e;
    }
    announcer.added(id);
    lock.events().deliver();
    return id;
  }

  @Override
  public void set(int id, int column, Object value) {
    write(rows -> rows.set(id, column, value));
    writtenColumns.clear();
    writtenColumns.set(column);
    announcer.changed(id);
    lock.events().deliver();
  }

  @Override
  public void setRow(int id, Object[] cells, BitSet columns) {
    write(rows -> rows.setRow(id, cells));
    writtenColumns.clear();
    writtenColumns.or(columns);
    announcer.changed(id);
    lock.events().deliver();
  }

  @Override
  public void move(int id, int position) {
    int from = store.positionOf(id);
    if (from != position) {
      write(rows -> rows.move(id, position));
      announcer.moved(id, from);
      lock.events().deliver();
    }
  }

  @Override
  public void remove(int id) {
    announcer.announceRemoval(id);
    write(rows -> rows.remove(id));
    ids.release(id);
    forget(id);
  }

  /** Finishes the removal of a row that the store and the ids no longer know. */
  void forget(int id) {
    removals++;
    announcer.removed(id);
    tags.rowRemoved(id);
  }

  @Override
  public void changeset(Runnable block) {
    announcer.changeset(block);
  }

  @Override
  public <T> Tag<T> newTag(Consumer<? super T> destroy) {
    return tags.add(destroy);
  }

  @Override
  public Transaction begin(LiveModel target, boolean exclusive) {
    return OverlayTransaction.begin(target, this, exclusive);
  }

  /** A write that was accepted stands, or a changeset could be left half applied. */
  private void write(Consumer<RowStore> write) {
    try {
      write.accept(store);
    } catch (Throwable e) {
      if (e instanceof VirtualMachineError || !supply.rescue(e)) {
        throw e;
      }
      write.accept(store);
    }
  }
}
