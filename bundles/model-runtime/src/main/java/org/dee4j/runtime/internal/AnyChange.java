package org.dee4j.runtime.internal;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.atomic.AtomicBoolean;
import org.dee4j.model.ModelListener;
import org.dee4j.model.Row;
import org.dee4j.model.Schema;

/** Makes one deferred call of all the events that come while a writer holds the lock. */
final class AnyChange implements ModelListener {
  private final Runnable action;
  private final AtomicBoolean due = new AtomicBoolean();

  AnyChange(Runnable action) {
    this.action = requireNonNull(action, "action");
  }

  /** The user's part of a listener, by which to tell its bundle. */
  static Object codeOf(ModelListener listener) {
    return listener instanceof AnyChange wrapper ? wrapper.action : listener;
  }

  @Override
  public void rowAdded(Row row, int position) {
    changed();
  }

  @Override
  public void rowChanged(Row row, int position) {
    changed();
  }

  @Override
  public void rowMoved(Row row, int from, int to) {
    changed();
  }

  @Override
  public void rowRemoved(Row row, int position) {
    changed();
  }

  @Override
  public void schemaChanged(Schema schema) {
    changed();
  }

  private void changed() {
    if (!due.getAndSet(true)) {
      HeldLocks.defer(
          () -> {
            due.set(false);
            action.run();
          });
    }
  }
}
