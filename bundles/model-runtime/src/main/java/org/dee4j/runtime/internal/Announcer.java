package org.dee4j.runtime.internal;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import org.dee4j.model.ModelListener;
import org.dee4j.model.Row;
import org.dee4j.model.Schema;
import org.dee4j.model.Subscription;

/**
 * Tells of one model's changes, and counts them.
 *
 * <p>Followers hear at once. Listeners hear of an addition, change or move through the {@link
 * EventQueue}, when all followers are up to date. A removal goes round twice: {@link #removing}
 * reaches every listener while all is still in place, and {@link #removed} then drops the row.
 */
public final class Announcer {

  private final EventQueue queue;
  private final IntFunction<Row> handles;
  private final IntUnaryOperator positions;
  private final Audience audience = new Audience();
  private final List<Follower> followers = new CopyOnWriteArrayList<>();
  private final List<Runnable> closeHooks = new CopyOnWriteArrayList<>();
  private int leavingId = RowTable.NO_ID;
  private long seqnum;
  private int changesetDepth;

  /** Takes the means to find a row's handle and position, which are used only for listeners. */
  public Announcer(EventQueue queue, IntFunction<Row> handles, IntUnaryOperator positions) {
    this.queue = queue;
    this.handles = handles;
    this.positions = positions;
  }

  public long seqnum() {
    return seqnum;
  }

  /** Counts changes that are announced to no one. */
  public void advance(long changes) {
    seqnum += changes;
  }

  /** Whether anyone listens or follows. */
  public boolean isObserved() {
    return !followers.isEmpty() || !audience.isEmpty();
  }

  public boolean isInChangeset() {
    return changesetDepth > 0;
  }

  /** Adds a view. */
  public void follow(Follower follower) {
    followers.add(follower);
  }

  /** Adds something that views may read while they follow, such as an index. */
  public void followAheadOfViews(Follower follower) {
    followers.add(0, follower);
  }

  /** Needs no lock. */
  public void unfollow(Follower follower) {
    followers.remove(follower);
  }

  Subscription subscribe(ModelListener listener) {
    Audience.Seat seat = audience.admit(listener);
    int leaving = leavingId;
    if (leaving != RowTable.NO_ID) {
      queue.addLateRemoval(() -> seat.tell(removalOf(leaving)));
    }
    return seat;
  }

  /** Runs a task when the model has closed. Unlike a listener, it makes no change costlier. */
  public void onClose(Runnable hook) {
    closeHooks.add(hook);
  }

  public void added(int id) {
    seqnum++;
    if (!audience.isEmpty()) {
      Row row = handles.apply(id);
      int position = positions.applyAsInt(id);
      queue.add(this, audience.seats(), listener -> listener.rowAdded(row, position));
    }
    for (Follower follower : followers) {
      follower.added(id);
    }
  }

  public void changed(int id) {
    seqnum++;
    if (!audience.isEmpty()) {
      Row row = handles.apply(id);
      int position = positions.applyAsInt(id);
      queue.add(this, audience.seats(), listener -> listener.rowChanged(row, position));
    }
    for (Follower follower : followers) {
      follower.changed(id);
    }
  }

  public void moved(int id, int from) {
    seqnum++;
    if (!audience.isEmpty()) {
      Row row = handles.apply(id);
      int to = positions.applyAsInt(id);
      queue.add(this, audience.seats(), listener -> listener.rowMoved(row, from, to));
    }
    for (Follower follower : followers) {
      follower.moved(id, from);
    }
  }

  /** Starts the first round of a removal that begins at this model. */
  public void announceRemoval(int id) {
    removing(id);
    queue.deliverLateRemovals();
  }

  /** Passes on the first round of a removal. */
  public void removing(int id) {
    queue.deliverFrom(this);
    seqnum++;
    leavingId = id;
    if (!audience.isEmpty()) {
      audience.tell(removalOf(id));
    }
    for (Follower follower : followers) {
      follower.removing(id);
    }
  }

  private Consumer<ModelListener> removalOf(int id) {
    Row row = handles.apply(id);
    int position = positions.applyAsInt(id);
    return listener -> listener.rowRemoved(row, position);
  }

  public void removed(int id) {
    leavingId = RowTable.NO_ID;
    for (Follower follower : followers) {
      follower.removed(id);
    }
  }

  /** Runs a block as a changeset of this model and of what is built on it. */
  public void changeset(Runnable block) {
    startChangeset();
    try {
      block.run();
    } finally {
      finishChangeset();
    }
  }

  public void startChangeset() {
    if (changesetDepth++ == 0) {
      audience.startChangeset();
      followers.forEach(Follower::changesetStarted);
    }
  }

  public void finishChangeset() {
    if (--changesetDepth == 0) {
      audience.finishChangeset();
      followers.forEach(Follower::changesetFinished);
    }
  }

  public void schemaChanged(Schema schema) {
    audience.tell(listener -> listener.schemaChanged(schema));
    followers.forEach(follower -> follower.schemaChanged(schema));
  }

  /** Drops the listeners and followers that belong to a bundle that has left. */
  public void evict(Predicate<Object> hasLeft) {
    audience.dismiss(hasLeft);
    followers.forEach(follower -> follower.evict(hasLeft));
  }

  /** Ends any changeset, and closes the followers. The model can still be read meanwhile. */
  void closing() {
    audience.finishChangeset();
    followers.forEach(Follower::sourceClosed);
    followers.clear();
  }

  void closed() {
    closeHooks.forEach(Runnable::run);
    closeHooks.clear();
    audience.tell(ModelListener::closed);
    audience.dismiss(listener -> true);
  }
}
