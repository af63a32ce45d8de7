package org.dee4j.runtime;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.dee4j.model.Model;
import org.dee4j.runtime.plugins.Plugin;
import org.dee4j.runtime.plugins.Plugins;
import org.dee4j.spi.Backend;
import org.dee4j.spi.DurableBackend;
import org.jspecify.annotations.Nullable;

/** The models that the durable back ends hold, open or not. */
final class DurableNames {
  private final Plugins plugins;
  private final Set<Long> seenBackends = ConcurrentHashMap.newKeySet();

  DurableNames(Plugins plugins) {
    this.plugins = plugins;
  }

  /** The back end that holds a model. */
  Optional<Plugin<Backend>> holderOf(String name) {
    return backends().filter(backend -> names(backend).contains(name)).findFirst();
  }

  /** The models that are not among these. One of the same name on another back end is not it. */
  List<String> notAmong(Map<String, Model> open) {
    return backends()
        .flatMap(backend -> names(backend).stream().filter(name -> !isOn(backend, open.get(name))))
        .toList();
  }

  private static boolean isOn(Plugin<Backend> backend, @Nullable Model model) {
    return model != null && model.backend().equals(backend.name());
  }

  /** The models of the back ends that have arrived since the last call. */
  List<String> takeNew() {
    return backends()
        .filter(backend -> seenBackends.add(backend.serial()))
        .flatMap(backend -> names(backend).stream())
        .toList();
  }

  private Stream<Plugin<Backend>> backends() {
    return plugins.backends().bestOfEachName().stream()
        .filter(backend -> backend.service() instanceof DurableBackend);
  }

  private static List<String> names(Plugin<Backend> backend) {
    return ((DurableBackend) backend.service()).names();
  }
}
