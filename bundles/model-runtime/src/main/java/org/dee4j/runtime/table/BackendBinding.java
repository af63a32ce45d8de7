package org.dee4j.runtime.table;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import org.dee4j.columns.internal.MemoryStore;
import org.dee4j.model.PluginException;
import org.dee4j.model.Schema;
import org.dee4j.model.StorageException;
import org.dee4j.runtime.internal.Callbacks;
import org.dee4j.runtime.internal.HeldLocks;
import org.dee4j.runtime.internal.ModelLock;
import org.dee4j.runtime.plugins.Plugin;
import org.dee4j.runtime.plugins.Plugins;
import org.dee4j.spi.Backend;
import org.dee4j.spi.DurableBackend;
import org.dee4j.spi.DurableStore;
import org.dee4j.spi.RowStore;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a table's rows in the best back end of one name, and moves them when that changes. While
 * there is none, the runtime keeps them in a {@link MemoryStore} of its own.
 */
final class BackendBinding implements Plugins.Client, Table.StoreSupply {
  private final Plugins plugins;
  private final Table table;
  private final Durability durability;

  /** One move at a time. It is taken before the model's lock. */
  private final ReentrantLock moving = new ReentrantLock();

  /** The serials of back ends that have failed this model, and are not tried again unasked. */
  private final Set<Long> failed = ConcurrentHashMap.newKeySet();

  private volatile String name;
  private volatile @Nullable String modelName;
  private volatile @Nullable Plugin<Backend> serving;

  BackendBinding(Plugins plugins, String name) {
    this.plugins = plugins;
    this.name = plugins.backends().best(name).name();
    this.table = new Table(new ModelLock(), new DenseIds(new RowIds.Clock()), Table.NO_STORE, this);
    this.durability = new Durability(table, plugins);
  }

  Table table() {
    return table;
  }

  String name() {
    return name;
  }

  Durability durability() {
    return durability;
  }

  /** The model's first name is the one that a durable back end stores it under. */
  synchronized void nameModel(String given) {
    modelName = modelName == null ? given : modelName;
  }

  /** Starts a table that no one knows yet from a stored model. */
  void restore(Plugin<Backend> backend, DurableStore store) {
    serving = backend;
    table.use(store);
    table.replaceSchema(store.schema());
    table.announcer().advance(store.seqnum());
    for (int row = store.size(); row > 0; row--) {
      table.ids().allocate();
    }
    durability.attach(store, true);
  }

  @Override
  public void prepareFor(Schema schema) {
    Plugin<Backend> best = candidate();
    if (serving == null && best != null) {
      serve(newStore(best, schema), best);
    } else if (serving == null) {
      table.use(new MemoryStore(schema.types()));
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
      if (wanted.service() instanceof DurableBackend) {
        requireModelName();
      }
      if (wanted != serving && table.schemaIfSet() != null) {
        moveTo(wanted);
      }
      name = backend;
      failed.clear();
    } finally {
      moving.unlock();
    }
    pluginsChanged();
    durability.flush();
  }

  void close() {
    plugins.removeClient(this);
    durability.reportUnsaved();
    try {
      retireStore("the model is closed", true);
    } finally {
      table.close();
    }
  }

  @Override
  public void pluginsChanged() {
    Plugin<Backend> present = serving;
    // A durable model takes no writes meanwhile, so its return is not left to the background.
    if ((present != null && present.isWithdrawn())
        || (durability.isInterrupted() && isMisplaced())) {
      table.lock().watch().runOrPostpone(this::moveToBest);
    } else if (isMisplaced()) {
      plugins.inBackground(this::moveToBest);
    }
  }

  @Override
  public boolean rescue(Throwable cause) {
    Plugin<Backend> broken = serving;
    if (broken == null) {
      return false;
    }
    failed.add(broken.serial());
    Callbacks.report("back end \"" + name + "\" failed, so the runtime keeps the rows", cause);
    // It may be halfway through a changeset, which must not reach the disk.
    hold("its back end failed: " + Callbacks.describe(cause), false);
    recheck();
    return true;
  }

  private boolean isMisplaced() {
    return !table.isClosed() && table.schemaIfSet() != null && candidate() != serving;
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
        Plugin<Backend> present = serving;
        // A durable store lets go of its file first, as the next may want the same one.
        if (best == null || (present != null && present.isWithdrawn() && isDurable(present))) {
          table.lock().writing(() -> hold("the back end \"" + name + "\" has stopped", true));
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
    } catch (PluginException | StorageException e) {
      failed.add(backend.serial());
      if (!table.isClosed() && !backend.isWithdrawn()) {
        Callbacks.report("a model stays where it is", e);
      }
    }
  }

  private void moveTo(Plugin<Backend> backend) {
    boolean isReturn = durability.isInterrupted() && isStoredIn(backend);
    RowStore target = isReturn ? reopenStore(backend) : newStore(backend, table.schema());
    Plugin<Backend> left = serving;
    try {
      StoreMove.run(
          table,
          backend,
          target,
          () -> {
            retireStore("it is changing its back end", false);
            serve(target, backend);
          });
    } catch (Throwable e) {
      Callbacks.run("closing a store", target::close);
      if (!isReturn) {
        dropFrom(backend);
      }
      throw failure(backend, e);
    }
    // An outdated copy would come back at the next start.
    HeldLocks.defer(() -> dropFrom(left));
  }

  private void hold(String cause, boolean isConsistent) {
    if (!table.isClosed()) {
      RowStore copy = new MemoryStore(table.schema().types());
      for (int id : table.store().ids(0, table.size())) {
        copy.insert(copy.size(), id, table.cells(id));
      }
      retireStore(cause, isConsistent);
      table.use(copy);
    }
  }

  private void retireStore(String cause, boolean withCheckpoint) {
    Plugin<Backend> left = serving;
    serving = null;
    if (left != null && isDurable(left)) {
      durability.interrupt(cause, withCheckpoint);
    } else {
      Callbacks.run("closing a store", table.store()::close);
    }
  }

  private void serve(RowStore store, Plugin<Backend> backend) {
    table.use(store);
    serving = backend;
    if (isDurable(backend)) {
      durability.attach((DurableStore) store, false);
    } else {
      durability.end();
    }
  }

  private RowStore newStore(Plugin<Backend> backend, Schema schema) {
    if (backend.service() instanceof DurableBackend durable) {
      return durable.create(requireModelName(), schema);
    }
    try {
      return requireNonNull(backend.service().newStore(schema.types()), "it gave no store");
    } catch (Throwable e) {
      throw failure(backend, e);
    }
  }

  /** Opens the model's own stored copy, emptied so as to take the rows under their present ids. */
  private RowStore reopenStore(Plugin<Backend> backend) {
    DurableStore store = ((DurableBackend) backend.service()).open(requireModelName());
    if (!durability.isOwn(store)) {
      store.close();
      throw new StorageException(
          "another process has changed \""
              + modelName
              + "\" meanwhile; close the model and open it again");
    }
    Arrays.stream(store.ids(0, store.size())).forEach(store::remove);
    return store;
  }

  private void dropFrom(@Nullable Plugin<Backend> backend) {
    if (backend != null && !backend.isWithdrawn() && isStoredIn(backend)) {
      Callbacks.run(
          "deleting an outdated copy",
          () -> ((DurableBackend) backend.service()).drop(requireModelName()));
    }
  }

  private boolean isStoredIn(Plugin<Backend> backend) {
    return backend.service() instanceof DurableBackend durable
        && durable.names().contains(requireModelName());
  }

  private String requireModelName() {
    String known = modelName;
    if (known == null) {
      throw new StorageException(
          "a durable model needs a name; use Catalog.create, or Catalog.add before the swap");
    }
    return known;
  }

  private static boolean isDurable(Plugin<Backend> backend) {
    return backend.service() instanceof DurableBackend;
  }

  private static RuntimeException failure(Plugin<Backend> backend, Throwable cause) {
    return cause instanceof StorageException known
        ? known
        : new PluginException(
            "back end \"" + backend.name() + "\" failed: " + Callbacks.describe(cause), cause);
  }
}
