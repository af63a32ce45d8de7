package org.dee4j.swing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.table.DefaultTableModel;
import org.dee4j.Dee4j;
import org.dee4j.model.Model;
import org.dee4j.model.Row;
import org.dee4j.view.Orders;
import org.dee4j.view.View;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(OnEventThread.class)
class TablePlaceTest {
  @RegisterExtension final Uncaught uncaught = new Uncaught();
  @AutoClose private final Dee4j dee = Dee4j.open();
  private final Model model = dee.models().create(RandomEdits.SCHEMA);
  private final View view = dee.views().of(model).open();
  private final LiveTableModel rows = LiveTableModel.of(view);
  private JTable table;

  private void show(boolean sorted) {
    IntStream.range(0, 100).forEach(i -> model.append(i, i));
    rows.catchUp();
    rows.setEditable(column -> true, uncaught.failures::add);
    table = new JTable(rows);
    if (sorted) {
      table.setAutoCreateRowSorter(true);
      table.getRowSorter().toggleSortOrder(1);
    }
  }

  private Row rowAt(int viewRow) {
    return rows.rowAt(table.convertRowIndexToModel(viewRow));
  }

  private List<Row> selected() {
    return Arrays.stream(table.getSelectedRows()).mapToObj(this::rowAt).toList();
  }

  private void reverse() {
    view.setOrder(Orders.by(model.column("score")).reversed());
  }

  @ParameterizedTest
  @CsvSource({"1,false", "2,false", "3,true", "4,true"})
  void theSelectionAndItsLeadStayOnTheirRows(int seed, boolean sorted) {
    show(sorted);
    Shadow shadow = new Shadow(rows);
    Random random = new Random(seed);
    RandomEdits edits = new RandomEdits(model, view, random);
    for (int round = 0; round < 300; round++) {
      table.clearSelection();
      for (int i = random.nextInt(4); i >= 0; i--) {
        int from = random.nextInt(table.getRowCount());
        table.addRowSelectionInterval(from, Math.max(0, from - random.nextInt(4)));
      }
      List<Row> before = selected();
      Row lead = rowAt(table.getSelectionModel().getLeadSelectionIndex());
      Row anchor = rowAt(table.getSelectionModel().getAnchorSelectionIndex());
      IntStream.range(0, 1 + random.nextInt(8)).forEach(i -> edits.makeOne());
      rows.catchUp();

      assertThat(selected())
          .containsExactlyInAnyOrderElementsOf(before.stream().filter(view::contains).toList());
      if (view.contains(lead) && view.contains(anchor)) {
        assertThat(rowAt(table.getSelectionModel().getLeadSelectionIndex())).isEqualTo(lead);
        assertThat(rowAt(table.getSelectionModel().getAnchorSelectionIndex())).isEqualTo(anchor);
      }
      assertThat(Shadow.cellsOf(rows)).isEqualTo(view.stream().map(Row::values).toList());
    }
    assertThat(shadow.events).contains("all").anyMatch(event -> event.startsWith("delete"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSelectionListenerHearsOnceAndOnlyOfTheOutcome(boolean sorted) {
    show(sorted);
    table.setRowSelectionInterval(7, 7);
    List<Row> chosen = selected();
    List<List<Row>> seen = new ArrayList<>();
    table
        .getSelectionModel()
        .addListSelectionListener(
            event -> {
              if (!rows.isClosed()) {
                seen.add(selected());
              }
            });
    model.move(chosen.get(0), 20);
    model.insert(20, -1, 6);
    rows.catchUp();
    reverse();
    rows.catchUp();
    assertThat(seen).isNotEmpty().hasSizeLessThan(3).containsOnly(chosen);

    seen.clear();
    model.set(chosen.get(0), "id", 1000);
    rows.catchUp();
    model.remove(chosen.get(0));
    rows.catchUp();
    assertThat(seen).containsExactly(List.of());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anOpenEditorFollowsItsRow(boolean sorted) {
    show(sorted);
    Row edited = rowAt(7);
    table.editCellAt(7, 1);
    ((JTextField) table.getEditorComponent()).setText("777");
    model.prepend(-1, -1);
    rows.catchUp();
    reverse();
    rows.catchUp();
    assertThat(table.getEditorComponent().getBounds())
        .isEqualTo(table.getCellRect(sorted ? 8 : 92, 1, false));

    table.getCellEditor().stopCellEditing();
    assertThat(table.isEditing()).isFalse();
    assertThat(model.stream().filter(row -> row.getInt("score") == 777)).containsExactly(edited);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anOpenEditorClosesWhenItsRowGoes(boolean sorted) {
    show(sorted);
    table.editCellAt(99, 1);
    model.remove(rowAt(99));
    model.remove(rowAt(0));
    rows.catchUp();
    assertThat(table.isEditing()).isFalse();
    assertThat(table.getEditorComponent()).isNull();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anEditMayTakeItsRowOutOfTheView(boolean sorted) {
    show(sorted);
    view.setFilter(row -> row.getInt("score") < 100);
    table.editCellAt(99, 1);
    ((JTextField) table.getEditorComponent()).setText("777");
    table.getCellEditor().stopCellEditing();
    assertThat(table.isEditing()).isFalse();
    assertThat(table.getRowCount()).isEqualTo(99);
    assertThat(model.rowAt(99).getInt("score")).isEqualTo(777);
  }

  @Test
  void newColumnNamesKeepTheSelectionAndCloseTheEditor() {
    show(false);
    table.setRowSelectionInterval(7, 7);
    table.editCellAt(7, 1);
    model.renameColumns("key", "points");
    rows.catchUp();
    assertThat(table.getColumnName(1)).isEqualTo("points");
    assertThat(table.getSelectedRows()).containsExactly(7);
    assertThat(table.getEditorComponent()).isNull();
  }

  @Test
  void aListenerMayGiveTheTableAnotherModel() {
    show(false);
    table.setRowSelectionInterval(7, 7);
    rows.addTableModelListener(event -> table.setModel(new DefaultTableModel(200, 1)));
    reverse();
    rows.catchUp();
    assertThat(table.getSelectedRows()).isEmpty();
    assertThat(table.getSelectionModel().getValueIsAdjusting()).isFalse();
  }
}
