package org.dee4j.runtime.internal;

import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import org.dee4j.model.ModelListener;

/**
 * Events that wait until every view and index under one lock has followed the change. Whoever
 * starts a change calls {@link #deliver} when it has spread.
 */
public final class EventQueue {
  private record Event(Announcer origin, List<Audience.Seat> seats, Consumer<ModelListener> call) {
    void deliver() {
      seats.forEach(seat -> seat.tell(call));
    }
  }

  private final Queue<Event> events = new ArrayDeque<>();

  EventQueue() {}

  void add(Announcer origin, List<Audience.Seat> seats, Consumer<ModelListener> call) {
    events.add(new Event(origin, seats, call));
  }

  /** Tells the listeners of all that has happened. */
  public void deliver() {
    while (!events.isEmpty()) {
      events.remove().deliver();
    }
  }

  /** Delivers one model's events early, ahead of one of its own that cannot wait. */
  void deliverFrom(Announcer origin) {
    for (Iterator<Event> waiting = events.iterator(); waiting.hasNext(); ) {
      Event event = waiting.next();
      if (event.origin() == origin) {
        waiting.remove();
        event.deliver();
      }
    }
  }
}
