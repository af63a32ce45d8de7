package org.example.picker;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.icons.FlatSearchIcon;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Font;
import java.awt.datatransfer.StringSelection;
import java.awt.event.ActionEvent;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.ListSelectionModel;
import javax.swing.SwingConstants;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableColumnModel;
import javax.swing.table.TableModel;

/** A search field, the table, and the chosen character. It knows only that it has a TableModel. */
final class PickerWindow {
  static final Font GLYPH_FONT = new Font(Font.DIALOG, Font.PLAIN, 20);

  private final JTextField search = new JTextField();
  private final JLabel count = new JLabel();
  private final JTable table;
  private final JLabel glyph = new JLabel("", SwingConstants.CENTER);
  private final JLabel name = new JLabel();
  private final JButton copy = new JButton("Copy");

  private PickerWindow(TableModel rows) {
    table = new JTable(rows);
    rows.addTableModelListener(event -> EventQueue.invokeLater(this::showRows));
    table.getSelectionModel().addListSelectionListener(event -> showChoice());
  }

  static void show(TableModel rows, Consumer<String> onQuery) {
    PickerWindow window = new PickerWindow(rows);
    JFrame frame = new JFrame("Characters");
    frame.add(window.searchBar(onQuery), BorderLayout.NORTH);
    frame.add(window.results(), BorderLayout.CENTER);
    frame.add(window.choiceBar(), BorderLayout.SOUTH);
    window.showRows();
    frame.getRootPane().setDefaultButton(window.copy);
    frame.setDefaultCloseOperation(JFrame.EXIT_ON_CLOSE);
    frame.setSize(720, 440);
    frame.setLocationRelativeTo(null);
    frame.setVisible(true);
  }

  private JComponent searchBar(Consumer<String> onQuery) {
    search.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "Search by name or code");
    search.putClientProperty(FlatClientProperties.TEXT_FIELD_LEADING_ICON, new FlatSearchIcon());
    search.putClientProperty(FlatClientProperties.TEXT_FIELD_TRAILING_COMPONENT, count);
    search.putClientProperty(FlatClientProperties.STYLE, "arc: 12; font: +3; margin: 6,10,6,10");
    count.setForeground(Color.GRAY);
    search
        .getDocument()
        .addDocumentListener(
            new DocumentListener() {
              @Override
              public void insertUpdate(DocumentEvent event) {
                onQuery.accept(search.getText());
              }

              @Override
              public void removeUpdate(DocumentEvent event) {
                onQuery.accept(search.getText());
              }

              @Override
              public void changedUpdate(DocumentEvent event) {}
            });
    forwardToTable("UP", "selectPreviousRow");
    forwardToTable("DOWN", "selectNextRow");
    JPanel bar = bar();
    bar.add(search);
    return bar;
  }

  private void forwardToTable(String key, String action) {
    search.registerKeyboardAction(
        event -> table.getActionMap().get(action).actionPerformed(new ActionEvent(table, 0, key)),
        KeyStroke.getKeyStroke(key),
        JComponent.WHEN_FOCUSED);
  }

  private JComponent results() {
    table.setRowHeight(30);
    table.setFocusable(false);
    table.setFillsViewportHeight(true);
    table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    table.setSelectionBackground(new Color(0xd5e6fb));
    table.setSelectionForeground(Color.BLACK);
    if (table.getTableHeader().getDefaultRenderer() instanceof JLabel header) {
      header.setHorizontalAlignment(SwingConstants.LEADING);
    }
    TableColumnModel columns = table.getColumnModel();
    columns.getColumn(Characters.GLYPH).setCellRenderer(new GlyphRenderer());
    columns.getColumn(Characters.GLYPH).setHeaderValue("");
    columns.getColumn(Characters.GLYPH).setMaxWidth(56);
    columns.getColumn(Characters.NAME).setPreferredWidth(370);
    columns.getColumn(Characters.CODE).setPreferredWidth(80);
    columns.getColumn(Characters.BLOCK).setPreferredWidth(200);
    JScrollPane pane = new JScrollPane(table);
    pane.setBorder(BorderFactory.createMatteBorder(1, 0, 1, 0, new Color(0xdddddd)));
    return pane;
  }

  private JComponent choiceBar() {
    glyph.setFont(GLYPH_FONT.deriveFont(32f));
    glyph.setPreferredSize(new Dimension(44, 38));
    name.putClientProperty(FlatClientProperties.STYLE, "font: +2");
    copy.addActionListener(
        event ->
            copy.getToolkit()
                .getSystemClipboard()
                .setContents(new StringSelection(glyph.getText()), null));
    JPanel bar = bar();
    bar.add(glyph, BorderLayout.WEST);
    bar.add(name, BorderLayout.CENTER);
    bar.add(copy, BorderLayout.EAST);
    return bar;
  }

  private static JPanel bar() {
    JPanel bar = new JPanel(new BorderLayout(12, 0));
    bar.setBorder(BorderFactory.createEmptyBorder(10, 12, 10, 12));
    return bar;
  }

  /** The chosen character stays chosen for as long as it matches; then the first takes over. */
  private void showRows() {
    count.setText("%,d found  ".formatted(table.getRowCount()));
    if (table.getSelectedRow() < 0 && table.getRowCount() > 0) {
      table.setRowSelectionInterval(0, 0);
    }
    table.scrollRectToVisible(table.getCellRect(table.getSelectedRow(), 0, true));
    showChoice();
  }

  private void showChoice() {
    int row = table.getSelectedRow();
    TableModel rows = table.getModel();
    glyph.setText(row < 0 ? "" : rows.getValueAt(row, Characters.GLYPH).toString());
    name.setText(row < 0 ? "" : rows.getValueAt(row, Characters.NAME).toString());
    copy.setEnabled(row >= 0);
  }

  private static final class GlyphRenderer extends DefaultTableCellRenderer {
    private static final long serialVersionUID = 1;

    @Override
    public Component getTableCellRendererComponent(
        JTable table, Object value, boolean selected, boolean focused, int row, int column) {
      super.getTableCellRendererComponent(table, value, selected, focused, row, column);
      setFont(GLYPH_FONT);
      setHorizontalAlignment(CENTER);
      return this;
    }
  }
}
