package org.example.picker;

import com.formdev.flatlaf.FlatLightLaf;
import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.dee4j.Dee4j;
import org.dee4j.index.Index;
import org.dee4j.model.Model;
import org.dee4j.swing.LiveTableModel;
import org.dee4j.view.View;

/** Searches Unicode characters as you type. All that concerns dee4j is here. */
public final class CharacterPicker {
  private CharacterPicker() {}

  public static void main(String[] args) {
    if (GraphicsEnvironment.isHeadless()) {
      System.err.println("error: there is no screen; set DISPLAY, and use a JDK with AWT");
      System.exit(1);
    }
    Dee4j dee = Dee4j.open();
    Model characters = dee.models().create(Characters.SCHEMA);
    Index words = dee.indexes().on(characters, "Name", "Code").open();
    View hits = dee.views().of(characters).searching(words, "").open();

    // Any thread may write, so the window need not wait for the rows or for a search.
    Executor background = Executors.newSingleThreadExecutor();
    background.execute(() -> Characters.fill(characters, PickerWindow.GLYPH_FONT));

    EventQueue.invokeLater(
        () -> {
          FlatLightLaf.setup();
          PickerWindow.show(
              LiveTableModel.of(hits), query -> background.execute(() -> hits.setQuery(query)));
        });
  }
}
