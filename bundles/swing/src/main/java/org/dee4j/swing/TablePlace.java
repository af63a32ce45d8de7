package org.dee4j.swing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.swing.DefaultListSelectionModel;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.table.TableCellEditor;
import org.dee4j.model.Row;
import org.jspecify.annotations.Nullable;

/**
 * The rows that a JTable's user has selected or is editing, carried across some steps. JTable goes
 * by position: it loses a row that moves, selects one that arrives beside a selected one, and
 * writes an edit to whichever row is under the editor by then.
 */
final class TablePlace {
  private static final int NONE = -1;

  // The slots of `positions`; the selected rows come last.
  private static final int ANCHOR = 0;
  private static final int LEAD = 1;
  private static final int EDITED = 2;
  private static final int SELECTED = 3;

  private final JTable table;
  private final ListSelectionModel selection;
  private final MutedSelection muted;
  private final RowList before;
  private final int[] positions;
  private final @Nullable TableCellEditor editor;

  private TablePlace(JTable table, RowList before) {
    this.table = table;
    this.selection = table.getSelectionModel();
    this.before = before;
    this.editor = table.getCellEditor();
    IntStream marks =
        IntStream.of(
            selection.getAnchorSelectionIndex(),
            selection.getLeadSelectionIndex(),
            table.getEditingRow());
    this.positions =
        IntStream.concat(marks, Arrays.stream(selection.getSelectedIndices()))
            .map(
                row ->
                    row >= 0 && row < table.getRowCount()
                        ? table.convertRowIndexToModel(row)
                        : NONE)
            .toArray();
    this.muted = new MutedSelection(table);
  }

  /** Notes the place, and shields it from the steps until {@link #restore}. */
  static TablePlace hold(JTable table, RowList shown, List<Step> steps) {
    if (table.isEditing()
        && steps.stream().anyMatch(step -> step.change().equals(Change.COLUMNS))) {
      table.removeEditor();
    }
    TablePlace place = new TablePlace(table, shown);
    // With a sorter, JTable cancels the editing of a row that it loses sight of.
    table.setCellEditor(null);
    table.setEditingRow(NONE);
    return place;
  }

  void restore(List<Step> steps) {
    try {
      int[] rows = find(steps);
      Arrays.setAll(
          rows, slot -> rows[slot] == NONE ? NONE : table.convertRowIndexToView(rows[slot]));
      resumeEditing(rows[EDITED]);
      select(rows);
    } finally {
      muted.unmute();
    }
  }

  /** Lets go of a table that a listener has given another model meanwhile. */
  void abandon() {
    resumeEditing(NONE);
    muted.unmute();
  }

  JTable table() {
    return table;
  }

  /** The new positions. Only a row that is not where the steps would shift it costs a search. */
  private int[] find(List<Step> steps) {
    RowList after = steps.get(steps.size() - 1).rows();
    int[] found = positions.clone();
    Map<Row, Integer> sought = new HashMap<>();
    BitSet lost = new BitSet();
    for (int slot = 0; slot < found.length; slot++) {
      if (positions[slot] != NONE) {
        for (Step step : steps) {
          found[slot] = step.change().shift(found[slot]);
        }
        Row row = handleIn(slot);
        if (found[slot] >= after.size() || !after.get(found[slot]).handle().equals(row)) {
          sought.put(row, NONE);
          lost.set(slot);
        }
      }
    }
    if (!sought.isEmpty()) {
      after.forEachHandle(
          (row, position) -> sought.computeIfPresent(row, (same, none) -> position));
      lost.stream().forEach(slot -> found[slot] = sought.getOrDefault(handleIn(slot), NONE));
    }
    return found;
  }

  private Row handleIn(int slot) {
    return before.get(positions[slot]).handle();
  }

  private void select(int[] rows) {
    BitSet wanted = new BitSet();
    Arrays.stream(rows, SELECTED, rows.length).filter(row -> row != NONE).forEach(wanted::set);
    if (!Arrays.equals(wanted.stream().toArray(), selection.getSelectedIndices())) {
      selection.clearSelection();
      for (int from = wanted.nextSetBit(0); from >= 0; ) {
        int end = wanted.nextClearBit(from);
        selection.addSelectionInterval(from, end - 1);
        from = wanted.nextSetBit(end);
      }
    }
    // The interface's own setter would select or deselect the rows on the way.
    if (rows[LEAD] != NONE && selection instanceof DefaultListSelectionModel standard) {
      standard.moveLeadSelectionIndex(rows[LEAD]);
    }
    if (rows[ANCHOR] != NONE) {
      selection.setAnchorSelectionIndex(rows[ANCHOR]);
    }
  }

  private void resumeEditing(int row) {
    if (editor == null) {
      return;
    }
    table.setCellEditor(editor);
    if (row == NONE) {
      editor.cancelCellEditing();
      table.removeEditor();
    } else {
      table.setEditingRow(row);
      table.getEditorComponent().setBounds(table.getCellRect(row, table.getEditingColumn(), false));
    }
  }
}
