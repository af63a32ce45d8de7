package org.example.picker;

import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.Point;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.io.File;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.JTable;
import javax.swing.JTextField;

/** Types into the picker on a real display, checks what it shows, and saves a screenshot. */
public final class TypingCheck {
  private final Robot robot;

  private TypingCheck(Robot robot) {
    this.robot = robot;
  }

  public static void main(String[] args) throws Exception {
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, failure) -> {
          failure.printStackTrace();
          Runtime.getRuntime().halt(1);
        });
    CharacterPicker.main(new String[0]);
    new TypingCheck(new Robot()).run(new File(args[0]));
    System.exit(0);
  }

  private void run(File screenshot) throws Exception {
    await("the window", () -> Arrays.stream(Frame.getFrames()).anyMatch(Frame::isShowing));
    Frame frame = Frame.getFrames()[0];
    JTable table = find(frame, JTable.class);
    JTextField search = find(frame, JTextField.class);
    await("the characters", () -> table.getRowCount() > 1000);
    Point corner = search.getLocationOnScreen();
    robot.mouseMove(corner.x + 100, corner.y + 10);
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    await("the focus", search::isFocusOwner);

    type("chess");
    await("the pieces", () -> glyphs(table).startsWith("♔♕♖♗♘♙♚♛♜♝♞♟") && chosen(table, "♔"));
    IntStream.range(0, 4).forEach(i -> press(KeyEvent.VK_DOWN));
    await("the white knight", () -> chosen(table, "♘"));
    robot.waitForIdle();
    ImageIO.write(robot.createScreenCapture(frame.getBounds()), "png", screenshot);

    type(" kni");
    await("the knights", () -> glyphs(table).startsWith("♘♞") && chosen(table, "♘"));
    press(KeyEvent.VK_DOWN);
    await("the black knight", () -> chosen(table, "♞"));
    type("\b\b\b");
    await("the same choice", () -> glyphs(table).startsWith("♔") && chosen(table, "♞"));
    press(KeyEvent.VK_ENTER);
    await("the clipboard", () -> clipboard().equals(List.of("♞")));
  }

  private static List<Object> clipboard() throws Exception {
    var clipboard = Toolkit.getDefaultToolkit().getSystemClipboard();
    return clipboard.isDataFlavorAvailable(DataFlavor.stringFlavor)
        ? List.of(clipboard.getData(DataFlavor.stringFlavor))
        : List.of();
  }

  private static String glyphs(JTable table) {
    return String.join(
        "", IntStream.range(0, table.getRowCount()).mapToObj(row -> glyph(table, row)).toList());
  }

  private static boolean chosen(JTable table, String glyph) {
    return table.getSelectedRow() >= 0 && glyph(table, table.getSelectedRow()).equals(glyph);
  }

  private static String glyph(JTable table, int row) {
    return (String) table.getValueAt(row, Characters.GLYPH);
  }

  private void type(String text) {
    text.chars().map(KeyEvent::getExtendedKeyCodeForChar).forEach(this::press);
  }

  private void press(int key) {
    robot.keyPress(key);
    robot.keyRelease(key);
  }

  private void await(String what, Callable<Boolean> condition) throws Exception {
    for (Instant end = Instant.now().plusSeconds(60);
        Instant.now().isBefore(end);
        robot.delay(20)) {
      FutureTask<Boolean> check = new FutureTask<>(condition);
      EventQueue.invokeLater(check);
      if (check.get()) {
        return;
      }
    }
    throw new AssertionError("waited in vain for " + what);
  }

  private static <T> T find(Component root, Class<T> type) {
    return within(root).filter(type::isInstance).map(type::cast).findFirst().orElseThrow();
  }

  private static Stream<Component> within(Component root) {
    Component[] children = root instanceof Container box ? box.getComponents() : new Component[0];
    return Stream.concat(Stream.of(root), Arrays.stream(children).flatMap(TypingCheck::within));
  }
}
