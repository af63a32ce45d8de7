package org.dee4j.swing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.awaitility.Awaitility.await;

import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import javax.swing.JTable;
import javax.swing.table.TableRowSorter;
import org.dee4j.Dee4j;
import org.dee4j.model.Model;
import org.dee4j.model.Row;
import org.dee4j.view.Orders;
import org.dee4j.view.View;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConcurrentWritersTest {
  @RegisterExtension final Uncaught uncaught = new Uncaught();
  @AutoClose private final Dee4j dee = Dee4j.open();
  private final Model model = dee.models().create(RandomEdits.SCHEMA);

  private final Writers writers = new Writers();

  /** This comes before the model is closed. */
  @AfterEach
  void stopWriters() {
    writers.stop();
  }

  /** Threads that repeat a write until they are stopped. */
  private static final class Writers {
    private final AtomicBoolean stopped = new AtomicBoolean();
    private CompletableFuture<Void> all = CompletableFuture.completedFuture(null);

    void start(Runnable write) {
      Runnable loop =
          () -> {
            while (!stopped.get()) {
              write.run();
            }
          };
      all =
          CompletableFuture.allOf(
              all, CompletableFuture.runAsync(loop, t -> new Thread(t).start()));
    }

    void stop() {
      stopped.set(true);
      all.join();
    }
  }

  private static void awaitOnEventThread(Callable<Boolean> condition) {
    await()
        .dontCatchUncaughtExceptions()
        .pollInterval(Duration.ofMillis(2))
        .atMost(Duration.ofMinutes(1))
        .until(() -> OnEventThread.call(condition));
  }

  private static void awaitSameRows(LiveTableModel rows, Model model) {
    List<List<Object>> expected = model.stream().map(Row::values).toList();
    awaitOnEventThread(() -> Shadow.cellsOf(rows).equals(expected));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void eventsCellsAndASorterAgreeWhileThreadsWrite(int seed) throws Exception {
    View view = dee.views().of(model).open();
    IntStream.range(0, 3)
        .forEach(
            i -> writers.start(new RandomEdits(model, view, new Random(10 * seed + i))::makeOne));
    Model shown = seed == 1 ? model : view;
    LiveTableModel rows = LiveTableModel.of(shown);
    Shadow shadow = OnEventThread.call(() -> new Shadow(rows));
    JTable table = OnEventThread.call(() -> sortedTable(rows));

    awaitOnEventThread(
        () -> {
          shadow.check();
          assertThat(table.getRowCount()).isEqualTo(rows.getRowCount());
          assertThat(IntStream.range(0, table.getRowCount()).map(i -> (int) table.getValueAt(i, 1)))
              .isSorted();
          table.selectAll();
          rows.catchUp();
          return shadow.events.size() > 300;
        });
    writers.stop();
    awaitSameRows(rows, shown);
  }

  private static JTable sortedTable(LiveTableModel rows) {
    JTable table = new JTable(rows);
    TableRowSorter<LiveTableModel> sorter = new TableRowSorter<>(rows);
    sorter.setSortsOnUpdates(true);
    sorter.toggleSortOrder(1);
    table.setRowSorter(sorter);
    return table;
  }

  @Test
  void showsWholeChangesetsOfAWriterThatNeverRests() {
    IntStream.range(0, 50).forEach(i -> model.append(i, 0));
    LiveTableModel rows = LiveTableModel.of(model);
    writers.start(
        () ->
            model.changeset(
                () -> model.forEach(row -> model.set(row, "score", row.getInt("score") + 1))));
    Set<Object> seen = new HashSet<>();
    awaitOnEventThread(
        () -> {
          List<Object> scores = Shadow.cellsOf(rows).stream().map(row -> row.get(1)).toList();
          assertThat(scores).containsOnly(scores.get(0));
          seen.add(scores.get(0));
          return seen.size() > 15;
        });
  }

  @Test
  void aSortedViewIsNeverShownOutOfOrderUnderSingleWritesAndTransactions() throws Exception {
    IntStream.range(0, 50).forEach(i -> model.append(i, i));
    View sorted = dee.views().of(model).sortedBy(Orders.by(model.column("score"))).open();
    LiveTableModel rows = LiveTableModel.of(sorted);
    Shadow shadow = OnEventThread.call(() -> new Shadow(rows));
    Random scores = new Random(1);
    writers.start(() -> model.set(model.rowAt(scores.nextInt(49)), "score", scores.nextInt(100)));
    Random newcomers = new Random(2);
    writers.start(
        () ->
            model.transact(
                edit -> {
                  edit.remove(edit.rowAt(49));
                  edit.append(newcomers.nextLong(), newcomers.nextInt(100));
                }));
    awaitOnEventThread(
        () -> {
          rows.catchUp();
          assertThat(Shadow.cellsOf(rows).stream().mapToInt(row -> (int) row.get(1)))
              .hasSize(50)
              .isSorted();
          return shadow.events.size() > 200;
        });
    writers.stop();
    awaitSameRows(rows, sorted);
  }

  @Test
  void theEventThreadDoesNotWaitForAWriterThatHoldsTheLock() {
    Row first = model.append(1, 1);
    LiveTableModel rows = LiveTableModel.of(model);
    model.changeset(
        () -> {
          model.remove(first);
          model.append(2, 2);
          awaitOnEventThread(
              () -> {
                rows.catchUp();
                assertThat(rows.indexOf(first)).hasValue(0);
                return Shadow.cellsOf(rows).equals(List.of(List.of(1L, 1)));
              });
        });
    awaitSameRows(rows, model);
  }

  @Test
  void closingInTheMiddleOfAChangesetEmptiesTheTable() {
    model.append(1, 1);
    LiveTableModel rows = LiveTableModel.of(model);
    model.changeset(
        () -> {
          model.append(2, 2);
          rows.close();
          model.append(3, 3);
        });
    awaitOnEventThread(() -> rows.getRowCount() == 0);
  }

  @Test
  void theModelLetsGoOfAClosedTableModel() {
    LiveTableModel rows = LiveTableModel.of(model);
    rows.close();
    WeakReference<LiveTableModel> reference = new WeakReference<>(rows);
    rows = null;
    await()
        .until(
            () -> {
              System.gc();
              return reference.get() == null;
            });
  }

  @Test
  void catchingUpIsRefusedOffTheEventThread() {
    assertThatIllegalStateException()
        .isThrownBy(LiveTableModel.of(model)::catchUp)
        .withMessageContaining("invokeLater");
  }
}
