package org.dee4j.configuration;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.dee4j.model.Model;
import org.jspecify.annotations.Nullable;

/** The keeper of each kind, and what they have in common. */
final class Keepers {
  final Services services;
  final ModelKeeper models;
  final ViewKeeper views;
  final IndexKeeper indexes;
  final ShareKeeper shares;

  /**
   * The names that a declaration may take over. They start as all that are open, since things stay
   * open while this bundle is stopped or updated.
   */
  private final Set<String> ours = new HashSet<>();

  private boolean starting = true;

  Keepers(Services services) {
    this.services = services;
    ours.addAll(services.catalog().models().keySet());
    ours.addAll(services.catalog().indexes().keySet());
    models = new ModelKeeper(this);
    views = new ViewKeeper(this);
    indexes = new IndexKeeper(this);
    shares = new ShareKeeper(this);
  }

  /** Whether this is the first pass, for which the first command waits. */
  boolean isStarting() {
    return starting;
  }

  void started() {
    starting = false;
  }

  boolean owns(String name) {
    return ours.contains(name);
  }

  void own(String name) {
    ours.add(name);
  }

  /** Throws if something has the name, unless that is ours and of the kind to be put there. */
  void checkReplaceable(String name, boolean isSameKind) {
    if (!services.catalog().contains(name)) {
      return;
    }
    if (owns(name) && !services.isOpen(name) && services.views().get().isEmpty()) {
      throw ViewKeeper.waitingForViews();
    }
    if (!owns(name) || !isSameKind) {
      throw Services.taken(name);
    }
  }

  /** Gives a name to a new model or view, in place of the one before. */
  void publish(String name, Model model, @Nullable Model before) {
    try {
      Optional.ofNullable(before).ifPresent(Model::close);
      services.catalog().add(name, model);
      own(name);
    } catch (RuntimeException e) {
      model.close();
      throw e;
    }
  }

  /** Closes what has the name if it is of the declaration's kind, or waits for filter-model. */
  void close(String name, boolean isSameKind) {
    if (ours.remove(name)
        && services.catalog().contains(name)
        && (isSameKind || !services.isOpen(name))) {
      services.catalog().close(name);
    }
  }
}
