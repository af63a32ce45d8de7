package org.dee4j.swing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import javax.swing.DefaultListSelectionModel;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.event.ListSelectionEvent;
import javax.swing.event.ListSelectionListener;

/**
 * Hides from a table's selection listeners that the selection is lost and put back, so that a
 * detail pane does not go blank on the way. Marking it as adjusting is not enough: JTable clears
 * the mark.
 */
final class MutedSelection {
  private final ListSelectionModel selection;
  private final List<ListSelectionListener> listeners = new ArrayList<>();
  private final int[] selected;
  private final int lead;
  private final boolean adjusting;

  MutedSelection(JTable table) {
    selection = table.getSelectionModel();
    selected = selection.getSelectedIndices();
    lead = selection.getLeadSelectionIndex();
    adjusting = selection.getValueIsAdjusting();
    if (selection instanceof DefaultListSelectionModel standard) {
      Collections.addAll(listeners, standard.getListSelectionListeners());
      listeners.remove(table);
      listeners.forEach(selection::removeListSelectionListener);
    }
  }

  /** Tells the listeners of the outcome, if it differs. */
  void unmute() {
    selection.setValueIsAdjusting(adjusting);
    // Swing lists and calls listeners from the last that was added to the first.
    for (int i = listeners.size() - 1; i >= 0; i--) {
      selection.addListSelectionListener(listeners.get(i));
    }
    int newLead = selection.getLeadSelectionIndex();
    if (lead != newLead || !Arrays.equals(selected, selection.getSelectedIndices())) {
      int lastBefore = Math.max(lead, selected.length == 0 ? 0 : selected[selected.length - 1]);
      int last = Math.max(lastBefore, Math.max(newLead, selection.getMaxSelectionIndex()));
      ListSelectionEvent event = new ListSelectionEvent(selection, 0, last, adjusting);
      listeners.forEach(listener -> listener.valueChanged(event));
    }
  }
}
