package org.dee4j.runtime.plugins;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.dee4j.Catalog;
import org.dee4j.model.PluginException;

/**
 * The installed plug-ins of one interface. Safe from any thread.
 *
 * @param <T> the interface
 */
public final class Registry<T> {
  private final String noun;
  private final Runnable onChange;
  private final Comparator<Plugin<T>> byNameThenPreference =
      Comparator.<Plugin<T>, String>comparing(Plugin::name)
          .thenComparing(plugin -> plugin.label().ranking(), Comparator.reverseOrder())
          .thenComparingLong(Plugin::serial);
  private volatile List<Plugin<T>> plugins = List.of();

  Registry(String noun, Runnable onChange) {
    this.noun = noun;
    this.onChange = onChange;
  }

  public Plugin<T> install(T service, Catalog.Plugin label) {
    Plugin<T> plugin = new Plugin<>(service, label);
    synchronized (this) {
      plugins =
          Stream.concat(plugins.stream(), Stream.of(plugin)).sorted(byNameThenPreference).toList();
    }
    onChange.run();
    return plugin;
  }

  /** Returns when no model or index serves through the plug-in any more. */
  public void withdraw(Plugin<T> plugin) {
    synchronized (this) {
      plugins = plugins.stream().filter(other -> other != plugin).toList();
    }
    plugin.withdraw();
    onChange.run();
  }

  /** Those of one name, the best first. */
  public List<Plugin<T>> named(String name) {
    return plugins.stream().filter(plugin -> plugin.name().equals(name)).toList();
  }

  public List<Plugin<T>> bestOfEachName() {
    Set<String> names = new HashSet<>();
    return plugins.stream().filter(plugin -> names.add(plugin.name())).toList();
  }

  public Plugin<T> best(String name) {
    requireNonNull(name, "name");
    return named(name).stream().findFirst().orElseThrow(() -> new PluginException(missing(name)));
  }

  /** Says that none has this name, and what there is. */
  public String missing(String name) {
    List<String> names = plugins.stream().map(Plugin::name).distinct().toList();
    return "no %s \"%s\" is installed; there %s"
        .formatted(noun, name, names.isEmpty() ? "is none" : "are: " + String.join(", ", names));
  }

  public List<Catalog.Plugin> labels() {
    return plugins.stream().map(Plugin::label).toList();
  }
}
