package org.dee4j.swing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.event.TableModelEvent;
import javax.swing.event.TableModelListener;
import javax.swing.table.TableModel;

/** Rereads only what each event names, and checks that this gives the whole table. */
final class Shadow implements TableModelListener {
  final List<String> events = new ArrayList<>();
  private final TableModel table;
  private List<List<Object>> rows;

  Shadow(TableModel table) {
    this.table = table;
    this.rows = new ArrayList<>(cellsOf(table));
    table.addTableModelListener(this);
  }

  static List<List<Object>> cellsOf(TableModel table) {
    return IntStream.range(0, table.getRowCount()).mapToObj(row -> cellsOf(table, row)).toList();
  }

  private static List<Object> cellsOf(TableModel table, int row) {
    return IntStream.range(0, table.getColumnCount())
        .mapToObj(column -> table.getValueAt(row, column))
        .toList();
  }

  @Override
  public void tableChanged(TableModelEvent event) {
    assertThat(EventQueue.isDispatchThread()).isTrue();
    int first = event.getFirstRow();
    int last = event.getLastRow();
    if (first == TableModelEvent.HEADER_ROW || last == Integer.MAX_VALUE) {
      events.add(first == TableModelEvent.HEADER_ROW ? "columns" : "all");
      rows = new ArrayList<>(cellsOf(table));
    } else if (event.getType() == TableModelEvent.INSERT) {
      events.add("insert " + first + "-" + last);
      IntStream.rangeClosed(first, last).forEach(row -> rows.add(row, cellsOf(table, row)));
    } else if (event.getType() == TableModelEvent.DELETE) {
      events.add("delete " + first + "-" + last);
      rows.subList(first, last + 1).clear();
    } else {
      events.add("update " + first + "-" + last);
      IntStream.rangeClosed(first, last).forEach(row -> rows.set(row, cellsOf(table, row)));
    }
    check();
  }

  void check() {
    assertThat(cellsOf(table)).isEqualTo(rows);
  }
}
