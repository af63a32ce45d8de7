package org.dee4j.runtime.internal;

import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import org.dee4j.model.ModelListener;

/**
 * What waits until every view and index under one lock has followed a change: first the mappings of
 * hand-mapped views, then listeners. Whoever starts a change calls {@link #deliver} when it has
 * spread.
 */
public final class EventQueue {
  private record Event(Announcer origin, List<Audience.Seat> seats, Consumer<ModelListener> call) {
    void deliver() {
      seats.forEach(seat -> seat.tell(call));
    }
  }

  private final Queue<Runnable> followUps = new ArrayDeque<>();
  private final Queue<Event> events = new ArrayDeque<>();
  private final Queue<Runnable> lateRemovals = new ArrayDeque<>();

  EventQueue() {}

  /** Runs a task, which may change a view, when all that follows at once is up to date. */
  public void followUp(Runnable task) {
    followUps.add(task);
  }

  void add(Announcer origin, List<Audience.Seat> seats, Consumer<ModelListener> call) {
    events.add(new Event(origin, seats, call));
  }

  /** Tells the listeners of all that has happened. */
  public void deliver() {
    runAll(followUps);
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

  /** Takes the news of a removal for a listener that subscribed while it was being announced. */
  void addLateRemoval(Runnable event) {
    lateRemovals.add(event);
  }

  void deliverLateRemovals() {
    runAll(lateRemovals);
  }

  private static void runAll(Queue<Runnable> tasks) {
    while (!tasks.isEmpty()) {
      tasks.remove().run();
    }
  }
}
