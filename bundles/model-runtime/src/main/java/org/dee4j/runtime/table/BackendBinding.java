package org.dee4j.runtime.table;

import static java.util.Objects.requireNonNull;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import org.dee4j.model.PluginException;
import org.dee4j.model.Schema;
import org.dee4j.runtime.internal.Callbacks;
import org.dee4j.runtime.internal.HeldLocks;
import org.dee4j.runtime.internal.ModelLock;
import org.dee4j.runtime.plugins.Plugin;
import org.dee4j.runtime.plugins.Plugins;
import org.dee4j.spi.Backend;
import org.dee4j.spi.RowStore;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a table's rows in the best back end of one name, and moves them when that changes. While
 * there is none, a {@link HoldingStore} has them.
 */
final class BackendBinding implements Plugins.Client, Table.StoreSupply {
  private static final int BATCH = 1024;

  private final Plugins plugins;
  private final Table table;

  /** One move at a time. It is taken before the model's lock. */
  private final ReentrantLock moving = new ReentrantLock();

  /** The serials of back ends that have failed this model, and are not tried again unasked. */
  private final Set<Long> failed = ConcurrentHashMap.newKeySet();

  private volatile String name;
  private volatile @Nullable Plugin<Backend> serving;
  private volatile boolean closed;

  BackendBinding(Plugins plugins, String name) {
    this.plugins = plugins;
    this.name = plugins.backends().best(name).name();
    this.table =
        new Table(new ModelLock(), new DenseIds(new RowIds.Clock()), new HoldingStore(), this);
  }

  Table table() {
    return table;
  }

  String name() {
    return name;
  }

  @Override
  public void prepareFor(Schema schema) {
    Plugin<Backend> best = candidate();
    if (best != null) {
      table.use(newStore(best, schema));
      serving = best;
    }
    recheck();
  }

  /** Catches up, once the lock is released, with a back end that came or went meanwhile. */
  void recheck() {
    HeldLocks.defer(this::pluginsChanged);
  }

  void swap(String backend) {
    HeldLocks.requireNone("swap a back end");
    moving.lock();
    try {
      Plugin<Backend> wanted = plugins.backends().best(backend);
      if (wanted != serving && table.schemaIfSet() != null) {
        moveTo(wanted);
      }
      name = backend;
      failed.clear();
    } finally {
      moving.unlock();
    }
    pluginsChanged();
  }

  void close() {
    closed = true;
    serving = null;
    plugins.removeClient(this);
    table.close();
  }

  @Override
  public void pluginsChanged() {
    Plugin<Backend> present = serving;
    if (present != null && present.isWithdrawn()) {
      moveToBest();
    } else if (isMisplaced()) {
      plugins.inBackground(this::moveToBest);
    }
  }

  private boolean isMisplaced() {
    return !closed && table.schemaIfSet() != null && candidate() != serving;
  }

  private @Nullable Plugin<Backend> candidate() {
    return plugins.backends().named(name).stream()
        .filter(plugin -> !failed.contains(plugin.serial()))
        .findFirst()
        .orElse(null);
  }

  private void moveToBest() {
    moving.lock();
    try {
      while (isMisplaced()) {
        Plugin<Backend> best = candidate();
        if (best == null) {
          table.lock().writing(this::hold);
        } else {
          tryMoveTo(best);
        }
      }
    } finally {
      moving.unlock();
    }
  }

  private void tryMoveTo(Plugin<Backend> backend) {
    try {
      moveTo(backend);
    } catch (PluginException e) {
      failed.add(backend.serial());
      if (!closed && !backend.isWithdrawn()) {
        Callbacks.report("a model stays where it is", e);
      }
    }
  }

  private void moveTo(Plugin<Backend> backend) {
    ModelLock lock = table.lock();
    RowStore target = newStore(backend, table.schema());
    MirroredStore mirror =
        lock.write(
            () -> {
              MirroredStore both = new MirroredStore(table.store(), target, table.schema().size());
              table.use(both);
              return both;
            });
    try {
      // Writers may append faster than rows are copied, so the rest is done with them shut out.
      for (int batches = lock.read(table::size) / BATCH * 2; batches > 0; batches--) {
        lock.reading(() -> copy(mirror, backend, BATCH));
      }
      lock.writing(
          () -> {
            copy(mirror, backend, Integer.MAX_VALUE);
            switchTo(target, backend, mirror.original());
          });
    } catch (Throwable e) {
      lock.writing(
          () -> {
            if (table.store() == mirror) {
              table.use(mirror.original());
            }
          });
      Callbacks.run("closing a store", target::close);
      throw failure(backend, e);
    }
  }

  private void copy(MirroredStore mirror, Plugin<Backend> backend, int rows) {
    if (closed || table.store() != mirror) {
      throw new IllegalStateException("the model was closed, or its store failed");
    }
    if (backend.isWithdrawn()) {
      throw new IllegalStateException("it was withdrawn");
    }
    mirror.copy(rows);
  }

  @Override
  public boolean rescue(Throwable cause) {
    Plugin<Backend> broken = serving;
    if (broken == null) {
      return false;
    }
    failed.add(broken.serial());
    Callbacks.report("back end \"" + name + "\" failed, so the runtime keeps the rows", cause);
    hold();
    recheck();
    return true;
  }

  private void hold() {
    if (!closed) {
      switchTo(HoldingStore.copyOf(table.store(), table.schema().size()), null, table.store());
    }
  }

  private void switchTo(RowStore store, @Nullable Plugin<Backend> backend, RowStore old) {
    table.use(store);
    serving = backend;
    Callbacks.run("closing a store", old::close);
  }

  private static RowStore newStore(Plugin<Backend> backend, Schema schema) {
    try {
      return requireNonNull(backend.service().newStore(schema.types()), "it gave no store");
    } catch (Throwable e) {
      throw failure(backend, e);
    }
  }

  private static PluginException failure(Plugin<Backend> backend, Throwable cause) {
    return new PluginException(
        "back end \"" + backend.name() + "\" failed: " + Callbacks.describe(cause), cause);
  }
}
