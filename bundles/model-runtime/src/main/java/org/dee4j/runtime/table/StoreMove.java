package org.dee4j.runtime.table;

import org.dee4j.runtime.internal.ModelLock;
import org.dee4j.runtime.plugins.Plugin;
import org.dee4j.spi.Backend;
import org.dee4j.spi.DurableStore;
import org.dee4j.spi.RowStore;

/** Copies a table's rows to another store while the table stays in use. */
final class StoreMove {
  private static final int BATCH = 1024;

  private final Table table;
  private final ModelLock lock;
  private final Plugin<Backend> backend;
  private final RowStore target;
  private final MirroredStore mirror;

  private StoreMove(Table table, Plugin<Backend> backend, RowStore target) {
    this.table = table;
    this.lock = table.lock();
    this.backend = backend;
    this.target = target;
    this.mirror = new MirroredStore(table.store(), target, table.schema().size());
    table.use(mirror);
  }

  /**
   * Runs {@code switchOver} under the write lock when the target has all rows. If anything throws,
   * the table keeps its store.
   */
  static void run(Table table, Plugin<Backend> backend, RowStore target, Runnable switchOver) {
    StoreMove move = table.lock().write(() -> new StoreMove(table, backend, target));
    try {
      move.copyMost();
      move.lock.writing(
          () -> {
            move.copy(Integer.MAX_VALUE);
            move.stopMirroring();
            switchOver.run();
          });
    } finally {
      move.lock.writing(move::stopMirroring);
    }
  }

  private void copyMost() {
    // Writers may append faster than rows are copied, so the rest is done with them shut out.
    for (int batches = lock.read(table::size) / BATCH * 2; batches > 0; batches--) {
      lock.reading(() -> copy(BATCH));
    }
    if (target instanceof DurableStore durable) {
      // A disk that cannot take the rows shows now, while the old store still has them.
      lock.read(
              () -> {
                copy(Integer.MAX_VALUE);
                return durable.checkpoint(table.schema(), table.announcer().seqnum());
              })
          .write();
    }
  }

  private void copy(int rows) {
    if (table.store() != mirror || table.isClosed()) {
      throw new IllegalStateException("the model was closed, or its store failed");
    }
    if (backend.isWithdrawn()) {
      throw new IllegalStateException("it was withdrawn");
    }
    mirror.copy(rows);
  }

  private void stopMirroring() {
    if (table.store() == mirror) {
      table.use(mirror.original());
    }
  }
}
