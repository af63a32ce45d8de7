package org.dee4j.filter;

import java.util.function.IntBinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dee4j.collections.internal.IdSequence;
import org.dee4j.model.Model;
import org.dee4j.model.Schema;
import org.dee4j.runtime.internal.Announcer;
import org.dee4j.runtime.internal.Follower;
import org.dee4j.runtime.internal.LiveModel;
import org.dee4j.runtime.internal.ViewDefinition;

/** What all views do: show some rows of a source in some order, and pass its other events on. */
abstract class DerivedModel extends LiveModel implements Follower, ViewDefinition.Defined {
  final LiveModel source;
  private final Announcer announcer;
  private IdSequence shown = new IdSequence();

  DerivedModel(Model source) {
    super(LiveModel.of(source).table());
    this.source = LiveModel.of(source);
    this.announcer = new Announcer(table().lock().events(), table()::handle, this::positionOfId);
  }

  /** The user's objects that the view cannot do without. */
  abstract Stream<Object> callbacks();

  /** Starts to follow the source, once the first rows are in place. */
  final void attach() {
    if (source.announcer().isInChangeset()) {
      announcer.startChangeset();
    }
    source.announcer().follow(this);
  }

  /** Replaces all rows of a view that no one observes, as if by this many changes. */
  final void replaceRows(int[] ids, int changes) {
    shown = IdSequence.of(ids);
    announcer.advance(changes);
  }

  final void show(int position, int id) {
    shown.insert(position, id);
    announcer.added(id);
  }

  final void hide(int id) {
    announcer.announceRemoval(id);
    removed(id);
  }

  final void relocate(int id, int position) {
    int from = shown.positionOf(id);
    if (from != position) {
      shown.move(id, position);
      announcer.moved(id, from);
    }
  }

  /** Where a new row belongs in a view that is sorted by this order of ids. */
  final int placeFor(int id, IntBinaryOperator order) {
    int size = rowCount();
    boolean isLast = size == 0 || order.applyAsInt(idAt(size - 1), id) <= 0;
    return isLast ? size : shown.firstPassing(other -> order.applyAsInt(other, id) > 0);
  }

  final int compareInSource(int left, int right) {
    return Integer.compare(source.positionOfId(left), source.positionOfId(right));
  }

  @Override
  public final Announcer announcer() {
    return announcer;
  }

  @Override
  public final int rowCount() {
    return shown.size();
  }

  @Override
  public final int idAt(int position) {
    return shown.idAt(position);
  }

  @Override
  public final int positionOfId(int id) {
    return shown.positionOf(id);
  }

  @Override
  public final boolean holds(int id) {
    return shown.contains(id);
  }

  @Override
  public final int[] ids(int from, int count) {
    return shown.ids(from, count);
  }

  @Override
  public final String backend() {
    return source.backend();
  }

  @Override
  public final void swapBackend(String backend) {
    checkOpen();
    source.swapBackend(backend);
  }

  @Override
  public final void flush() {
    checkOpen();
    source.flush();
  }

  @Override
  protected final String closedMessage() {
    return "the view is closed";
  }

  @Override
  protected void release() {
    source.announcer().unfollow(this);
    shown = new IdSequence();
  }

  @Override
  public final void removing(int id) {
    if (holds(id)) {
      announcer.removing(id);
    }
  }

  @Override
  public final void removed(int id) {
    if (holds(id)) {
      shown.remove(id);
      announcer.removed(id);
    }
  }

  @Override
  public final void changesetStarted() {
    announcer.startChangeset();
  }

  @Override
  public final void changesetFinished() {
    announcer.finishChangeset();
  }

  @Override
  public final void schemaChanged(Schema schema) {
    announcer.schemaChanged(schema);
  }

  @Override
  public final void sourceClosed() {
    shutDown();
  }

  @Override
  public final void evict(Predicate<Object> hasLeft) {
    announcer.evict(hasLeft);
    if (callbacks().anyMatch(hasLeft)) {
      shutDown();
    }
  }
}
