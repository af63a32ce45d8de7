package org.dee4j.runtime;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.dee4j.Catalog;
import org.dee4j.analysis.Analyzer;
import org.dee4j.index.Index;
import org.dee4j.model.Model;
import org.dee4j.model.PluginException;
import org.dee4j.model.Schema;
import org.dee4j.runtime.internal.Callbacks;
import org.dee4j.runtime.internal.HeldLocks;
import org.dee4j.runtime.internal.ViewDefinition;
import org.dee4j.runtime.plugins.Plugins;
import org.dee4j.runtime.table.StoredModels;
import org.dee4j.spi.DurableBackend;

/** The catalog. Its monitor guards the two maps, and no model's lock is taken under it. */
final class NameCatalog implements Catalog, Plugins.Client {
  private final Plugins plugins;
  private final StoredModels models;
  private final DurableNames durable;
  private final Publisher publisher;
  private final Map<String, NamedThing> open = new HashMap<>();

  /** What closes, or has closed, because views cannot be opened. */
  private final Map<String, Recipe> waiting = new HashMap<>();

  /** Durable models that could not be opened, and are tried again when they are asked for. */
  private final Set<String> unopened = ConcurrentHashMap.newKeySet();

  NameCatalog(Plugins plugins, StoredModels models, Publisher publisher) {
    this.models = models;
    this.durable = new DurableNames(plugins);
    this.plugins = plugins;
    this.publisher = publisher;
  }

  @Override
  public void add(String name, Model model) {
    checkFree(name);
    start(claim(name, requireNonNull(model, "model")));
    StoredModels.name(model, name);
  }

  @Override
  public Model create(String name, Schema schema, String backend) {
    HeldLocks.requireNone("create a named model");
    checkFree(name);
    return adopt(name, models.create(name, schema, backend));
  }

  @Override
  public Model open(String name) {
    HeldLocks.requireNone("open a durable model");
    Model present = models().get(name);
    if (present != null) {
      return present;
    }
    Model opened =
        adopt(name, models.open(name, durable.holderOf(name).orElseThrow(() -> notDurable(name))));
    unopened.remove(name);
    return opened;
  }

  @Override
  public void drop(String name) {
    HeldLocks.requireNone("drop a durable model");
    var holder = durable.holderOf(name).orElseThrow(() -> notDurable(name));
    Model present = models().get(name);
    if (present != null && !present.backend().equals(holder.name())) {
      throw new IllegalArgumentException(
          "\""
              + name
              + "\" is a model in memory, which hides a durable one of that name; close it, and then open or drop that one");
    }
    if (present != null) {
      present.close();
    }
    ((DurableBackend) holder.service()).drop(name);
    unopened.remove(name);
  }

  @Override
  public void pluginsChanged() {
    for (String name : durable.takeNew()) {
      unopened.add(name);
      Callbacks.run("opening \"" + name + "\"", () -> open(name));
    }
    unopened.removeAll(models().keySet());
  }

  /** Names a model that was made for the purpose, once it is safe, or else closes it. */
  private Model adopt(String name, Model model) {
    try {
      model.flush();
      start(claim(name, model));
      return model;
    } catch (RuntimeException e) {
      model.close();
      throw e;
    }
  }

  private static IllegalArgumentException notDurable(String name) {
    return new IllegalArgumentException(
        "no durable model is named \"" + name + "\", or its back end has stopped");
  }

  private void checkFree(String name) {
    if (name.isBlank()) {
      throw new IllegalArgumentException("a name cannot be blank");
    }
    if (!isOpenOrWaiting(name) && contains(name)) {
      throw new IllegalArgumentException(
          "the name \""
              + name
              + "\" is taken by a durable model that is closed, or in use by another process; open or drop it");
    }
    checkNotOpen(name);
  }

  private void checkNotOpen(String name) {
    if (isOpenOrWaiting(name)) {
      throw new IllegalArgumentException(
          "the name \"" + name + "\" is taken; choose another, or close what has it");
    }
  }

  @Override
  public void add(String name, Index index) {
    checkFree(name);
    start(claim(name, requireNonNull(index, "index")));
  }

  @Override
  public Model model(String name) {
    return unopened.contains(name) && !HeldLocks.any()
        ? open(name)
        : find(name, Model.class, "model or view");
  }

  @Override
  public Index index(String name) {
    return find(name, Index.class, "index");
  }

  @Override
  public SortedMap<String, Model> models() {
    return all(Model.class);
  }

  @Override
  public SortedSet<String> closedModels() {
    SortedSet<String> closed = new TreeSet<>(durable.notAmong(models()));
    return Collections.unmodifiableSortedSet(closed);
  }

  @Override
  public SortedMap<String, Index> indexes() {
    return all(Index.class);
  }

  @Override
  public boolean contains(String name) {
    return isOpenOrWaiting(name) || durable.holderOf(name).isPresent();
  }

  private synchronized boolean isOpenOrWaiting(String name) {
    return open.containsKey(name) || isWaiting(name);
  }

  @Override
  public void close(String name) {
    NamedThing named;
    synchronized (this) {
      if (!contains(name)) {
        throw unknown(name, Object.class, "model, view or index");
      }
      Optional.ofNullable(waiting.remove(name)).ifPresent(Recipe::cancel);
      named = open.get(name);
    }
    if (named != null) {
      named.closeThing();
    }
  }

  @Override
  public Analyzer analyzer(String name) {
    return plugins.analyzers().best(name).service();
  }

  @Override
  public List<Catalog.Plugin> analyzers() {
    return plugins.analyzers().labels();
  }

  @Override
  public List<Catalog.Plugin> indexKinds() {
    return plugins.kinds().labels();
  }

  @Override
  public List<Catalog.Plugin> backends() {
    return plugins.backends().labels();
  }

  /** The bundle that implements views is about to close them all. */
  synchronized void viewsLeaving() {
    IdentityHashMap<Object, Recipe> known = new IdentityHashMap<>();
    for (NamedThing named : open.values()) {
      Recipe recipe = Recipe.of(named.thing(), known);
      if (!recipe.staysOpen()) {
        waiting.put(named.name(), recipe);
      }
    }
  }

  /** Opens what waited. One that fails is logged, and its name is free again. */
  void viewsArrived(ViewDefinition.Opener views) {
    Map<String, Recipe> due;
    synchronized (this) {
      due = new TreeMap<>(waiting);
    }
    due.forEach(
        (name, recipe) -> {
          if (recipe.isViable()) {
            Callbacks.run("opening \"" + name + "\" again", () -> reopen(name, recipe.open(views)));
          }
          synchronized (this) {
            waiting.remove(name, recipe);
          }
        });
  }

  private void reopen(String name, Object thing) {
    NamedThing named = new NamedThing(name, thing, this::forget);
    boolean wanted;
    synchronized (this) {
      wanted = waiting.remove(name) != null && open.putIfAbsent(name, named) == null;
    }
    if (wanted) {
      start(named);
    } else {
      named.closeThing();
    }
  }

  private synchronized NamedThing claim(String name, Object thing) {
    checkNotOpen(name);
    NamedThing named = new NamedThing(name, thing, this::forget);
    open.put(name, named);
    return named;
  }

  private void start(NamedThing named) {
    try {
      named.start(publisher);
    } catch (RuntimeException e) {
      forget(named);
      throw e;
    }
  }

  private synchronized void forget(NamedThing named) {
    open.remove(named.name(), named);
    waiting.values().removeIf(recipe -> !recipe.isViable());
  }

  private boolean isWaiting(String name) {
    waiting.values().removeIf(recipe -> !recipe.isViable());
    return waiting.containsKey(name);
  }

  private synchronized <T> T find(String name, Class<T> type, String noun) {
    NamedThing named = open.get(name);
    if (named == null && isWaiting(name)) {
      throw new PluginException("\"" + name + "\" is closed until filter-model is started again");
    }
    if (named == null && contains(name)) {
      throw new IllegalArgumentException(
          "the durable model \"" + name + "\" is closed; open it first");
    }
    if (named == null || !type.isInstance(named.thing())) {
      throw unknown(name, type, noun);
    }
    return type.cast(named.thing());
  }

  private IllegalArgumentException unknown(String name, Class<?> type, String noun) {
    Set<String> names = all(type).keySet();
    return new IllegalArgumentException(
        "no %s is named \"%s\"; there %s"
            .formatted(
                noun, name, names.isEmpty() ? "is none" : "are: " + String.join(", ", names)));
  }

  private synchronized <T> SortedMap<String, T> all(Class<T> type) {
    SortedMap<String, T> found = new TreeMap<>();
    for (NamedThing named : open.values()) {
      if (type.isInstance(named.thing())) {
        found.put(named.name(), type.cast(named.thing()));
      }
    }
    return Collections.unmodifiableSortedMap(found);
  }
}
