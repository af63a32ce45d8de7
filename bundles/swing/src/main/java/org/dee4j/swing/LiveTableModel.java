package org.dee4j.swing;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.awt.EventQueue;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.swing.JTable;
import javax.swing.event.TableModelEvent;
import javax.swing.event.TableModelListener;
import javax.swing.table.TableModel;
import org.dee4j.model.Column;
import org.dee4j.model.Model;
import org.dee4j.model.Row;
import org.dee4j.model.Subscription;
import org.dee4j.value.ValueType;
import org.dee4j.value.Variant;
import org.jspecify.annotations.Nullable;

/**
 * A {@link TableModel} that follows a model or view, whichever thread or process writes to it.
 *
 * <pre>{@code
 * JTable table = new JTable(LiveTableModel.of(apps));
 * }</pre>
 *
 * <p>It shows a copy of the model, which changes only on the event thread and only along with an
 * event. Changes arrive about a frame later, in a few events however many they are, and a changeset
 * arrives whole. Reading never waits for the model's lock. Every {@link JTable} that shows it keeps
 * its selection and its open editor on the same rows, wherever they move.
 *
 * <p>{@link #of}, {@link #close} and {@link #isClosed} are safe from any thread; the rest belongs
 * to the event thread.
 */
public final class LiveTableModel implements TableModel, AutoCloseable {
  private static final long FRAME_NANOS = Duration.ofMillis(16).toNanos();

  private final Model model;
  private final Mirror mirror = new Mirror(this::scheduleCatchUp);
  private final List<TableModelListener> listeners = new CopyOnWriteArrayList<>();
  private volatile @Nullable Subscription subscription;
  private volatile Step shown;
  private volatile long pauseNanos = FRAME_NANOS;

  private Predicate<? super Column> editable = column -> false;
  private Consumer<? super RuntimeException> onRefusal = refusal -> {};
  private boolean announcing;
  private boolean postponed;

  private LiveTableModel(Model model) {
    this.model = model;
    this.shown = mirror.fill(model);
  }

  /**
   * Starts to follow a model, which need not have a schema yet. This copies a reference to each
   * cell, under the read lock; for a very large model, call it off the event thread.
   *
   * @throws IllegalStateException if the model is closed
   */
  public static LiveTableModel of(Model model) {
    return model.read(
        () -> {
          LiveTableModel table = new LiveTableModel(model);
          table.subscription = model.subscribe(table.mirror);
          return table;
        });
  }

  /**
   * The handle of the row at an index of this table model. The table is a little behind, so the row
   * may have been removed since; {@link #getValueAt} reads it even then.
   *
   * @throws IndexOutOfBoundsException if there is none
   */
  public Row rowAt(int index) {
    return shown.rows().get(index).handle();
  }

  /** The index at which this table model shows a row, found by a linear search. */
  public OptionalInt indexOf(Row row) {
    RowList rows = shown.rows();
    return IntStream.range(0, rows.size())
        .filter(i -> row.equals(rows.get(i).handle()))
        .findFirst();
  }

  /**
   * Shows the changes so far now, as before selecting a row that was just added. It does not wait
   * for a changeset that is under way, and from a table listener it takes effect later.
   *
   * @throws IllegalStateException if this is not the event thread
   */
  public void catchUp() {
    requireEventThread("catchUp");
    if (announcing) {
      postponed = true;
      return;
    }
    List<Step> steps = mirror.take();
    if (steps.isEmpty()) {
      return;
    }
    long start = System.nanoTime();
    announcing = true;
    try {
      announce(steps);
    } finally {
      announcing = false;
      // However slow the listeners are, half of the event thread's time is left for the user.
      pauseNanos = Math.min(Math.max(FRAME_NANOS, System.nanoTime() - start), 60 * FRAME_NANOS);
      if (postponed) {
        postponed = false;
        scheduleCatchUp();
      }
    }
  }

  /**
   * Lets the user edit some columns; at first none is editable.
   *
   * @param columns which columns
   * @param onRefusal hears why an edit was not made: the value does not fit, the row has gone, or
   *     the model takes no writes
   */
  public void setEditable(
      Predicate<? super Column> columns, Consumer<? super RuntimeException> onRefusal) {
    this.onRefusal = requireNonNull(onRefusal, "onRefusal");
    this.editable = requireNonNull(columns, "columns");
  }

  @Override
  public int getRowCount() {
    return shown.rows().size();
  }

  @Override
  public int getColumnCount() {
    return shown.columns().size();
  }

  @Override
  public String getColumnName(int column) {
    return shown.columns().get(column).name();
  }

  /** The class that {@link ValueType} lists for the column's type. */
  @Override
  public Class<?> getColumnClass(int column) {
    ValueType type = shown.columns().get(column).type();
    return switch (type.kind()) {
      case BOOLEAN -> Boolean.class;
      case BYTE, INT16, UINT16, INT32, HANDLE -> Integer.class;
      case UINT32, INT64 -> Long.class;
      case UINT64 -> BigInteger.class;
      case DOUBLE -> Double.class;
      case STRING, OBJECT_PATH, SIGNATURE -> String.class;
      case VARIANT -> Variant.class;
      case MAYBE -> Optional.class;
      case ARRAY -> type.isDictionary() ? Map.class : List.class;
      case TUPLE -> List.class;
      case ENTRY -> Map.Entry.class;
    };
  }

  @Override
  public Object getValueAt(int row, int column) {
    return shown.rows().get(row).cells().get(column);
  }

  @Override
  public boolean isCellEditable(int row, int column) {
    return editable.test(shown.columns().get(column));
  }

  /**
   * Writes to the row that is shown at this index, wherever the model has it by now, and catches
   * up. Like any write, it waits for the model's lock.
   *
   * @throws IllegalStateException if the column is not editable, or this is not the event thread
   */
  @Override
  public void setValueAt(@Nullable Object value, int row, int column) {
    requireEventThread("setValueAt");
    if (!isCellEditable(row, column)) {
      throw new IllegalStateException(
          "column \"" + getColumnName(column) + "\" is not editable; allow it with setEditable");
    }
    Row handle = rowAt(row);
    try {
      model.set(handle, column, value);
    } catch (RuntimeException refusal) {
      onRefusal.accept(refusal);
      return;
    }
    catchUp();
  }

  /**
   * Listeners hear in the order in which they were added, and one that throws harms no other. A
   * table's selection is put back after them, so change it from {@link EventQueue#invokeLater}.
   */
  @Override
  public void addTableModelListener(TableModelListener listener) {
    listeners.add(requireNonNull(listener, "listener"));
  }

  @Override
  public void removeTableModelListener(TableModelListener listener) {
    listeners.remove(listener);
  }

  /** Whether this was closed, or its model was. */
  public boolean isClosed() {
    return mirror.isClosed();
  }

  /** Stops following the model, which stays open. The table keeps its columns and becomes empty. */
  @Override
  public void close() {
    requireNonNull(subscription).close();
    mirror.closed();
  }

  private void scheduleCatchUp() {
    CompletableFuture.delayedExecutor(pauseNanos, NANOSECONDS, EventQueue::invokeLater)
        .execute(this::catchUp);
  }

  private void announce(List<Step> steps) {
    List<TablePlace> places = new ArrayList<>();
    for (TableModelListener listener : listeners) {
      if (listener instanceof JTable table && equals(table.getModel())) {
        isolate(() -> places.add(TablePlace.hold(table, shown.rows(), steps)));
      }
    }
    for (Step step : steps) {
      shown = step;
      TableModelEvent event = step.change().toEvent(this);
      listeners.forEach(listener -> isolate(() -> listener.tableChanged(event)));
    }
    for (TablePlace place : places) {
      isolate(equals(place.table().getModel()) ? () -> place.restore(steps) : place::abandon);
    }
  }

  /** A table that missed an event for another listener's fault would be wrong from then on. */
  private static void isolate(Runnable callback) {
    try {
      callback.run();
    } catch (RuntimeException | AssertionError | LinkageError e) {
      Thread thread = Thread.currentThread();
      thread.getUncaughtExceptionHandler().uncaughtException(thread, e);
    }
  }

  private static void requireEventThread(String method) {
    if (!EventQueue.isDispatchThread()) {
      throw new IllegalStateException(
          method + " belongs to the event thread; use EventQueue.invokeLater");
    }
  }
}
