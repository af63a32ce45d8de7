package org.dee4j.swing;

import java.util.Comparator;
import java.util.Random;
import org.dee4j.model.Model;
import org.dee4j.model.Row;
import org.dee4j.model.Schema;
import org.dee4j.view.View;

/** Seeded edits of every kind, to a model and to the filter and order of a view of it. */
record RandomEdits(Model model, View view, Random random) {
  static final Schema SCHEMA = Schema.of("id:x", "score:i");

  void add() {
    model.insert(random.nextInt(model.size() + 1), random.nextLong(), random.nextInt(100));
  }

  void makeOne() {
    model.changeset(this::edit);
  }

  private void edit() {
    int choice = random.nextInt(100);
    if (choice < 25 || model.size() < 40) {
      add();
    } else if (choice < 50) {
      int position = random.nextInt(model.size());
      model.rows(Math.max(0, position - 1), model.size() > 120 ? 3 : 1).forEach(model::remove);
    } else if (choice < 80) {
      model.set(anyRow(), "score", random.nextInt(100));
    } else if (choice < 94) {
      model.move(anyRow(), random.nextInt(model.size()));
    } else if (choice < 97) {
      int least = random.nextInt(50);
      view.setFilter(row -> row.getInt("score") >= least);
    } else {
      int sign = random.nextInt(3) - 1;
      view.setOrder(Comparator.comparingInt(row -> sign * row.getInt("score")));
    }
  }

  private Row anyRow() {
    return model.rowAt(random.nextInt(model.size()));
  }
}
