package org.dee4j.runtime.table;

import static java.util.Objects.requireNonNull;

import java.util.function.Predicate;
import org.dee4j.collections.internal.WeakSet;
import org.dee4j.model.Model;
import org.dee4j.model.Models;
import org.dee4j.model.Schema;
import org.dee4j.runtime.internal.Callbacks;
import org.dee4j.runtime.internal.HeldLocks;
import org.dee4j.runtime.internal.LiveModel;
import org.dee4j.runtime.internal.ModelLock;
import org.dee4j.runtime.plugins.Plugin;
import org.dee4j.runtime.plugins.Plugins;
import org.dee4j.spi.Backend;
import org.dee4j.spi.DurableBackend;
import org.jspecify.annotations.Nullable;

/** Creates stored models, and knows those that are still in use. */
public final class StoredModels implements Models {
  private final Plugins plugins;
  private final WeakSet<StoredModel> models = new WeakSet<>();
  private volatile boolean stopped;

  public StoredModels(Plugins plugins) {
    this.plugins = plugins;
  }

  @Override
  public Model create() {
    return register(new BackendBinding(plugins, MEMORY));
  }

  @Override
  public Model create(Schema schema, String backend) {
    return create(null, schema, backend);
  }

  /** A model that knows its name from the start, as a durable one must. */
  public Model create(@Nullable String name, Schema schema, String backend) {
    // No one else knows the model yet, so this needs no lock, and works from a listener too.
    BackendBinding binding = new BackendBinding(plugins, backend);
    if (name != null) {
      binding.nameModel(name);
    }
    binding.table().replaceSchema(requireNonNull(schema, "schema"));
    return register(binding);
  }

  /** Opens a model that a durable back end holds. */
  public Model open(String name, Plugin<Backend> backend) {
    BackendBinding binding = new BackendBinding(plugins, backend.name());
    binding.nameModel(name);
    binding.restore(backend, ((DurableBackend) backend.service()).open(name));
    return register(binding);
  }

  /** Tells a model its name in the catalog. A view has no use for it. */
  public static void name(Model model, String name) {
    if (LiveModel.of(model) instanceof StoredModel stored) {
      stored.name(name);
    }
  }

  private Model register(BackendBinding binding) {
    StoredModel model = new StoredModel(binding);
    models.add(model);
    if (stopped) {
      model.close();
      throw new IllegalStateException("dee4j has been stopped");
    }
    plugins.addClient(binding);
    binding.recheck();
    return model;
  }

  /** Lets go of the listeners, tags, views and indexes of a bundle that has left. */
  public void evict(Predicate<Object> hasLeft) {
    for (StoredModel model : models.members()) {
      ModelLock lock = model.table().lock();
      HeldLocks.whenWritable(
          () -> lock.watch().runOrPostpone(() -> lock.writing(() -> model.evict(hasLeft))));
    }
  }

  /** Closes all models, and creates no more. */
  public void stop() {
    stopped = true;
    for (StoredModel model : models.members()) {
      model
          .table()
          .lock()
          .watch()
          .runOrPostpone(model::close)
          .ifPresent(
              stall ->
                  Callbacks.report(
                      "a model is left open, and its last edits may be lost, as it has been "
                          + stall));
    }
  }
}
