package org.dee4j.filter;

import org.dee4j.collections.internal.Rearrangement;

/** Makes a view show other rows, announcing only the difference. */
final class Difference implements Rearrangement.Subject {
  private final DerivedModel view;
  private final int[] target;

  private Difference(DerivedModel view, int[] target) {
    this.view = view;
    this.target = target;
  }

  static void apply(DerivedModel view, int[] target) {
    // By id, the position in the target plus one.
    int[] places = new int[view.table().idLimit()];
    for (int position = 0; position < target.length; position++) {
      places[target[position]] = position + 1;
    }
    Rearrangement steps = new Rearrangement(view.allIds(), id -> places[id] - 1, target.length);
    int changes = steps.size();
    if (changes > 0 && view.announcer().isObserved()) {
      view.announcer().changeset(() -> steps.apply(view::hide, new Difference(view, target)));
    } else if (changes > 0) {
      view.replaceRows(target, changes);
    }
  }

  @Override
  public int positionOf(int place) {
    return view.holds(target[place]) ? view.positionOfId(target[place]) : -1;
  }

  @Override
  public void add(int place, int position) {
    view.show(position, target[place]);
    view.table().lock().events().deliver();
  }

  @Override
  public void move(int place, int position) {
    view.relocate(target[place], position);
    view.table().lock().events().deliver();
  }
}
