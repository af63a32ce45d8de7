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
import java.util.TreeMap;
import org.dee4j.Catalog;
import org.dee4j.analysis.Analyzer;
import org.dee4j.index.Index;
import org.dee4j.model.Model;
import org.dee4j.model.PluginException;
import org.dee4j.runtime.internal.Callbacks;
import org.dee4j.runtime.internal.ViewDefinition;
import org.dee4j.runtime.plugins.Plugins;

/** The catalog. Its monitor guards the two maps, and no model's lock is taken under it. */
final class NameCatalog implements Catalog {
  private final Plugins plugins;
  private final Publisher publisher;
  private final Map<String, NamedThing> open = new HashMap<>();

  /** What closes, or has closed, because views cannot be opened. */
  private final Map<String, Recipe> waiting = new HashMap<>();

  NameCatalog(Plugins plugins, Publisher publisher) {
    this.plugins = plugins;
    this.publisher = publisher;
  }

  @Override
  public void add(String name, Model model) {
    start(claim(name, requireNonNull(model, "model")));
  }

  @Override
  public void add(String name, Index index) {
    start(claim(name, requireNonNull(index, "index")));
  }

  @Override
  public Model model(String name) {
    return find(name, Model.class, "model or view");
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
  public SortedMap<String, Index> indexes() {
    return all(Index.class);
  }

  @Override
  public synchronized boolean contains(String name) {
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
    if (name.isBlank()) {
      throw new IllegalArgumentException("a name cannot be blank");
    }
    if (contains(name)) {
      throw new IllegalArgumentException(
          "the name \"" + name + "\" is taken; choose another, or close what has it");
    }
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
