package org.dee4j.configuration;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.dee4j.Catalog;
import org.dee4j.index.Indexes;
import org.dee4j.model.Model;
import org.dee4j.model.Models;
import org.dee4j.sharing.Sharing;
import org.dee4j.view.Views;

/**
 * What the keepers work with.
 *
 * @param views gives the service as of now, since {@code filter-model} may come and go
 * @param isVolatile whether the back end of a name is installed, and keeps nothing on the disk
 */
record Services(
    Catalog catalog,
    Models models,
    Indexes indexes,
    Sharing sharing,
    Supplier<Optional<Views>> views,
    Predicate<String> isVolatile) {
  /** The model or view of this name, once it is open and has its columns. */
  Model awaitModel(String name) {
    if (catalog.indexes().containsKey(name)) {
      throw new IllegalArgumentException("model: \"" + name + "\" is an index");
    }
    Model model = catalog.models().get(name);
    if (model == null || !model.hasSchema()) {
      throw new Waiting("the model \"" + name + "\"");
    }
    return model;
  }

  static void awaitPlugin(String noun, String name, List<Catalog.Plugin> installed) {
    if (installed.stream().noneMatch(plugin -> plugin.name().equals(name))) {
      throw new Waiting("the " + noun + " \"" + name + "\", which is not installed");
    }
  }

  Optional<Model> findModel(String name) {
    return Optional.ofNullable(catalog.models().get(name));
  }

  boolean isOpen(String name) {
    return catalog.models().containsKey(name) || catalog.indexes().containsKey(name);
  }

  static IllegalArgumentException taken(String name) {
    return new IllegalArgumentException(
        "the name \"" + name + "\" is taken; choose another, or close or drop what has it");
  }
}
