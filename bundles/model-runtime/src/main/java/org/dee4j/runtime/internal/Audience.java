package org.dee4j.runtime.internal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dee4j.model.ModelListener;
import org.dee4j.model.Subscription;
import org.jspecify.annotations.Nullable;

/** The listeners of one model. They may come and go at any time, without the model's lock. */
final class Audience {
  /** One subscription. */
  final class Seat implements Subscription {
    private volatile @Nullable ModelListener listener;

    /** One who came in the middle of a changeset is not told of its end. */
    private boolean inChangeset;

    private Seat(ModelListener listener) {
      this.listener = listener;
    }

    void tell(Consumer<ModelListener> event) {
      ModelListener present = listener;
      if (present != null) {
        Callbacks.run("a listener", () -> event.accept(present));
      }
    }

    @Override
    public void close() {
      listener = null;
      synchronized (Audience.this) {
        seats = seats.stream().filter(seat -> seat != this).toList();
      }
    }
  }

  private volatile List<Seat> seats = List.of();

  /** The listeners as of now. */
  List<Seat> seats() {
    return seats;
  }

  boolean isEmpty() {
    return seats.isEmpty();
  }

  synchronized Seat admit(ModelListener listener) {
    Seat seat = new Seat(requireNonNull(listener, "listener"));
    seats = Stream.concat(seats.stream(), Stream.of(seat)).toList();
    return seat;
  }

  void tell(Consumer<ModelListener> event) {
    seats.forEach(seat -> seat.tell(event));
  }

  void startChangeset() {
    for (Seat seat : seats) {
      seat.inChangeset = true;
      seat.tell(ModelListener::changesetStarted);
    }
  }

  void finishChangeset() {
    for (Seat seat : seats) {
      if (seat.inChangeset) {
        seat.inChangeset = false;
        seat.tell(ModelListener::changesetFinished);
      }
    }
  }

  void dismiss(Predicate<Object> leaves) {
    for (Seat seat : seats) {
      ModelListener listener = seat.listener;
      if (listener != null && leaves.test(AnyChange.codeOf(listener))) {
        seat.close();
      }
    }
  }
}
