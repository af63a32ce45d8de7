package org.dee4j.swing;

import java.util.ArrayList;
import java.util.List;
import org.dee4j.model.Column;
import org.dee4j.model.Model;
import org.dee4j.model.ModelListener;
import org.dee4j.model.Row;
import org.dee4j.model.Schema;
import org.dee4j.swing.Change.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a copy of a model on its writers' threads, and a few steps that lead there from what the
 * event thread took last. The monitor is held for one row at a time, so taking never waits long.
 */
final class Mirror implements ModelListener {
  /** Each event can cost a JTable a pass over all rows, so more than these become one. */
  static final int STEP_LIMIT = 32;

  private final Runnable wake;
  private List<Column> columns = List.of();
  private RowList rows = new RowList();

  /** Steps that end outside a changeset, and so may be shown. */
  private List<Step> ready = List.of();

  /** The steps after those, and the change that is still growing. */
  private final List<Step> recent = new ArrayList<>();

  private @Nullable Change growing;

  private boolean inChangeset;
  private boolean awaited;
  private boolean woken;
  private boolean closed;

  /** Calls {@code wake}, which must not block, when there is something to {@link #take}. */
  Mirror(Runnable wake) {
    this.wake = wake;
  }

  /** Copies a model that stands still, and returns the first thing to show. */
  synchronized Step fill(Model model) {
    columns = model.hasSchema() ? model.schema().columns() : List.of();
    model.forEach(row -> rows.add(rows.size(), RowCopy.of(row)));
    return new Step(Change.COLUMNS, columns, rows.copy());
  }

  /** The steps since the last call, up to a state that the model had between changesets. */
  synchronized List<Step> take() {
    woken = false;
    if (inChangeset) {
      awaited = true;
    } else {
      release();
    }
    List<Step> taken = ready;
    ready = List.of();
    return taken;
  }

  synchronized boolean isClosed() {
    return closed;
  }

  @Override
  public synchronized void rowAdded(Row row, int position) {
    if (!closed) {
      note(Kind.INSERT, position);
      rows.add(position, RowCopy.of(row));
    }
  }

  @Override
  public synchronized void rowChanged(Row row, int position) {
    if (!closed) {
      note(Kind.UPDATE, position);
      rows.set(position, RowCopy.of(row));
    }
  }

  /** Swing has no event for a move. The cells are read anew, as a new sort key may be the cause. */
  @Override
  public synchronized void rowMoved(Row row, int from, int to) {
    rowRemoved(row, from);
    rowAdded(row, to);
  }

  @Override
  public synchronized void rowRemoved(Row row, int position) {
    if (!closed) {
      note(Kind.DELETE, position);
      rows.remove(position);
    }
  }

  @Override
  public synchronized void changesetStarted() {
    inChangeset = !closed;
  }

  /** A writer that is nearly always in a changeset must hand over, or nothing would be shown. */
  @Override
  public synchronized void changesetFinished() {
    inChangeset = false;
    if (awaited) {
      awaited = false;
      release();
      wakeOnce();
    }
  }

  @Override
  public synchronized void schemaChanged(Schema schema) {
    if (!closed && !schema.columns().equals(columns)) {
      columns = schema.columns();
      replaceRecent(Change.COLUMNS);
    }
  }

  @Override
  public synchronized void closed() {
    if (!closed) {
      closed = true;
      inChangeset = false;
      rows = new RowList();
      replaceRecent(Change.ALL_ROWS);
    }
  }

  /** Records a change that is about to be made to the rows. */
  private void note(Kind kind, int position) {
    if (growing != null && growing.absorbs(kind, position)) {
      growing = growing.widened(kind, position);
    } else if (recent.size() + 1 >= STEP_LIMIT) {
      replaceRecent(Change.ALL_ROWS);
    } else {
      finishStep();
      growing = new Change(kind, position, position);
    }
    wakeOnce();
  }

  private void replaceRecent(Change sweeping) {
    recent.clear();
    growing = Change.COLUMNS.equals(growing) ? growing : sweeping;
    wakeOnce();
  }

  private void finishStep() {
    if (growing != null) {
      recent.add(new Step(growing, columns, rows.copy()));
      growing = null;
    }
  }

  /** Happens at most twice between takes, so the steps stay few. */
  private void release() {
    finishStep();
    List<Step> steps = new ArrayList<>(ready);
    steps.addAll(recent);
    recent.clear();
    ready = steps;
  }

  private void wakeOnce() {
    if (!woken) {
      woken = true;
      wake.run();
    }
  }
}
