package org.dee4j.durable;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.IntPredicate;
import org.dee4j.collections.internal.HeapBudget;
import org.dee4j.columns.internal.MemoryStore;
import org.dee4j.model.Schema;
import org.dee4j.spi.DurableStore;
import org.dee4j.value.ValueType;

/** Rows in memory, with a journal of their edits that each checkpoint takes away. */
final class LoggedStore implements DurableStore {
  /** About what an insert's kind and position take. */
  private static final int BYTES_PER_ROW = 4;

  private final MemoryStore rows;
  private final Mark opened;
  private final List<ValueType> types;
  private final Journal journal;
  private final Checkpoints checkpoints;
  private final ModelLock lock;
  private long rowBytes;

  /** Whether the journal leads exactly from the last checkpoint to the rows. */
  private boolean journalIsWhole = true;

  /** Set during each edit, so that one which throws halfway shows. */
  private boolean editing;

  private LoggedStore(Snapshot state, Checkpoints checkpoints, ModelLock lock) {
    this.rows = state.rows();
    this.opened = state.mark();
    this.types = opened.schema().types();
    this.journal = new Journal(types);
    this.rowBytes = opened.rowBytes();
    this.checkpoints = checkpoints;
    this.lock = lock;
  }

  static LoggedStore empty(ModelPaths paths, ModelLock lock, Schema schema) {
    Snapshot state = new Snapshot(new MemoryStore(schema.types()), new Mark(schema, 0, 0));
    return new LoggedStore(state, new Checkpoints(paths, new SealedLog(paths), null), lock);
  }

  static LoggedStore load(ModelPaths paths, ModelLock lock) throws IOException {
    SealedLog log = new SealedLog(paths);
    log.verify();
    Snapshot state;
    try (LogFile file = LogFile.read(paths.rows())) {
      HeapBudget heap = new HeapBudget();
      state =
          Replay.of(
              file.count(),
              entry -> {
                heap.check();
                return file.get(entry);
              });
    } catch (RuntimeException e) {
      IOException damaged = Failures.damaged(paths.rows(), Failures.cause(e));
      damaged.addSuppressed(e);
      throw damaged;
    } catch (OutOfMemoryError e) {
      throw new IOException(paths.rows() + " is " + HeapBudget.exceeded(), e);
    }
    // A crash may have left half a copy of the rows.
    Files.deleteIfExists(Drafts.of(paths.rows()));
    return new LoggedStore(state, new Checkpoints(paths, log, state.mark()), lock);
  }

  @Override
  public Schema schema() {
    return opened.schema();
  }

  @Override
  public long seqnum() {
    return opened.seqnum();
  }

  @Override
  public int size() {
    return rows.size();
  }

  @Override
  public int idAt(int position) {
    return rows.idAt(position);
  }

  @Override
  public int positionOf(int id) {
    return rows.positionOf(id);
  }

  @Override
  public int[] ids(int from, int count) {
    return rows.ids(from, count);
  }

  @Override
  public int firstPassing(IntPredicate test) {
    return rows.firstPassing(test);
  }

  @Override
  public Object get(int id, int column) {
    return rows.get(id, column);
  }

  @Override
  public long getLong(int id, int column) {
    return rows.getLong(id, column);
  }

  @Override
  public double getDouble(int id, int column) {
    return rows.getDouble(id, column);
  }

  @Override
  public boolean toleratesRacingReads() {
    return rows.toleratesRacingReads();
  }

  @Override
  public void insert(int position, int id, Object[] cells) {
    long bytes = begin(Edit.INSERT, position).row(cells);
    rows.insert(position, id, cells);
    end(BYTES_PER_ROW + bytes);
  }

  @Override
  public void set(int id, int column, Object value) {
    EditWriter edit = begin(Edit.SET, rows.positionOf(id));
    edit.number(column);
    long growth = edit.cell(column, value) - cellBytes(id, column);
    rows.set(id, column, value);
    end(growth);
  }

  @Override
  public void setRow(int id, Object[] cells) {
    long growth = begin(Edit.SET_ROW, rows.positionOf(id)).row(cells) - cellBytes(id);
    rows.setRow(id, cells);
    end(growth);
  }

  @Override
  public void move(int id, int position) {
    begin(Edit.MOVE, rows.positionOf(id)).number(position);
    rows.move(id, position);
    end(0);
  }

  @Override
  public void remove(int id) {
    begin(Edit.REMOVE, rows.positionOf(id));
    long bytes = BYTES_PER_ROW + cellBytes(id);
    rows.remove(id);
    end(-bytes);
  }

  private EditWriter begin(int kind, int position) {
    if (editing || Checkpoints.outweighs(journal.bytes(), rowBytes)) {
      journalIsWhole = false;
      journal.drain();
    }
    editing = true;
    journal.writer().begin(kind, position);
    return journal.writer();
  }

  private void end(long growth) {
    rowBytes += growth;
    editing = false;
  }

  private long cellBytes(int id) {
    long bytes = 0;
    for (int column = 0; column < types.size(); column++) {
      bytes += cellBytes(id, column);
    }
    return bytes;
  }

  private long cellBytes(int id, int column) {
    return journal.writer().sizeOf(column, rows.get(id, column));
  }

  @Override
  public synchronized Checkpoint checkpoint(Schema schema, long seqnum) {
    if (!schema.types().equals(types)) {
      throw new IllegalArgumentException("the types of a store's columns cannot change");
    }
    Mark mark = new Mark(schema, seqnum, rowBytes);
    boolean wasWhole = journalIsWhole && !editing;
    // If the capture throws, the drained edits are gone.
    journalIsWhole = false;
    List<byte[]> edits = journal.drain();
    Checkpoint checkpoint =
        checkpoints.capture(mark, wasWhole ? edits : null, () -> new Snapshot(rows.copy(), mark));
    journalIsWhole = true;
    editing = false;
    return checkpoint;
  }

  @Override
  public void close() {
    try (lock) {
      checkpoints.close();
    }
  }
}
