package org.dee4j.runtime.internal;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.dee4j.model.Schema;

/** The guards of one table. They may come and go without its lock. */
public final class WriteGuards implements WriteGuard {
  private final List<WriteGuard> guards = new CopyOnWriteArrayList<>();

  public void add(WriteGuard guard) {
    guards.add(guard);
  }

  public void remove(WriteGuard guard) {
    guards.remove(guard);
  }

  public boolean isEmpty() {
    return guards.isEmpty();
  }

  @Override
  public void checkWrite() {
    guards.forEach(WriteGuard::checkWrite);
  }

  @Override
  public void checkRow(Object[] cells) {
    for (WriteGuard guard : guards) {
      guard.checkRow(cells);
    }
  }

  @Override
  public void checkSchema(Schema schema) {
    guards.forEach(guard -> guard.checkSchema(schema));
  }
}
