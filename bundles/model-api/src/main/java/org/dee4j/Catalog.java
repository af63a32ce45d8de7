package org.dee4j;

import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import org.dee4j.analysis.Analyzer;
import org.dee4j.index.Index;
import org.dee4j.model.Model;
import org.dee4j.model.PluginException;
import org.dee4j.model.Schema;
import org.dee4j.model.StorageException;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The models, views and indexes that have a name, and the plug-ins that are installed. A service.
 *
 * <p>Models, views and indexes share one set of names. In OSGi each is published as a service with
 * the property {@value #NAME_PROPERTY}. A name is free again when its holder closes, except that a
 * view that closes because {@code filter-model} stops is opened again when it returns, with all
 * that has a name on top of it.
 */
@ProviderType
public interface Catalog {
  /** The service property that holds the name of a model, view, index or plug-in. */
  String NAME_PROPERTY = "dee.name";

  /**
   * Names a model or view.
   *
   * @throws IllegalArgumentException if the name is taken or blank
   */
  void add(String name, Model model);

  /**
   * Creates a model under a name, which is how a durable back end knows it. Durable models are
   * opened again as soon as their back end is there, and keep their names even while they are
   * closed.
   *
   * @throws IllegalArgumentException if the name is taken or blank
   * @throws StorageException if the model cannot be stored
   */
  Model create(String name, Schema schema, String backend);

  /**
   * Opens a durable model that was closed, or that another process had. One that is open is
   * returned as it is.
   *
   * @throws StorageException if it is damaged, or still in use
   */
  Model open(String name);

  /**
   * Closes a durable model, and deletes it from the disk.
   *
   * @throws IllegalArgumentException if no durable model has this name
   * @throws StorageException if another process has it open
   */
  void drop(String name);

  /** Names an index, as {@link #add(String, Model)} does a model. */
  void add(String name, Index index);

  /**
   * The model or view of this name.
   *
   * @throws IllegalArgumentException if there is none, saying what there is
   */
  Model model(String name);

  /** The index of this name, as {@link #model} gives a model. */
  Index index(String name);

  /** The open models and views by name, as of now. */
  SortedMap<String, Model> models();

  /**
   * The names of the durable models that are on the disk but not open here: closed, damaged, or in
   * use by another process. As of now: it lists the folder of each durable back end that is
   * running.
   */
  SortedSet<String> closedModels();

  /** The open indexes by name, as of now. */
  SortedMap<String, Index> indexes();

  /**
   * Whether this name is taken, if only by a closed durable model, or a view that waits for {@code
   * filter-model}.
   */
  boolean contains(String name);

  /**
   * Closes what has this name, and what was built on it.
   *
   * @throws IllegalArgumentException if nothing has
   */
  void close(String name);

  /**
   * The best-ranked analyzer of this name. Do not keep it: its bundle may leave.
   *
   * @throws PluginException if there is none
   */
  Analyzer analyzer(String name);

  /** The installed analyzers: by name, and within a name the one in use first. */
  List<Plugin> analyzers();

  /** The installed index kinds, in the order of {@link #analyzers}. */
  List<Plugin> indexKinds();

  /** The installed back ends, in the order of {@link #analyzers}. */
  List<Plugin> backends();

  /**
   * An installed analyzer, index kind or back end.
   *
   * @param name the name that it is chosen by
   * @param ranking the highest of a name is used
   * @param origin its bundle's symbolic name or, without OSGi, its class
   */
  record Plugin(String name, int ranking, String origin) {}
}
