package org.dee4j.configuration;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.osgi.service.cm.ConfigurationAdmin;

/** Feeds the reconciler from the files of a folder, and from Configuration Admin. */
final class Sources implements EtcFolder.Listener {
  /** Where FileInstall, and Karaf, note the file that a configuration was read from. */
  private static final String ORIGIN = "felix.fileinstall.filename";

  private final Reconciler reconciler;
  private final Path folder;
  private final @Nullable EtcFolder etc;
  private final @Nullable OtherConfigurations others;

  /** By PID. Only this is touched by other threads. */
  private final Map<String, Map<String, ?>> configured = new ConcurrentHashMap<>();

  private final Map<String, Map<String, ?>> announced = new HashMap<>();

  /**
   * Reads nothing yet.
   *
   * @param others takes the files of other bundles, which are otherwise ignored
   */
  Sources(Reconciler reconciler, @Nullable Path folder, @Nullable OtherConfigurations others) {
    this.reconciler = reconciler;
    this.folder = folder == null ? Path.of("") : folder;
    this.etc = folder == null ? null : new EtcFolder(folder);
    this.others = others;
  }

  void configure(String pid, Map<String, ?> values) {
    configured.put(pid, values);
  }

  void unconfigure(String pid) {
    configured.remove(pid);
  }

  void scan() {
    if (etc != null) {
      etc.scan(this);
    }
    Map<String, Map<String, ?>> now = new HashMap<>(configured);
    now.entrySet().removeIf(entry -> isCopyOfFile(entry.getKey(), entry.getValue()));
    announced.keySet().stream().filter(pid -> !now.containsKey(pid)).forEach(reconciler::remove);
    now.forEach(
        (pid, values) -> {
          if (announced.get(pid) != values) {
            reconciler.put(pid, () -> Declaration.parse(pidOf(pid, values), values, folder));
          }
        });
    announced.clear();
    announced.putAll(now);
  }

  @Override
  public void changed(String file, Callable<Map<String, String>> content) {
    Pid pid = Pid.ofFile(file);
    if (pid.isOurs()) {
      reconciler.put(file, () -> Declaration.parse(pid, content.call(), folder));
    } else if (others != null) {
      others.put(file, content);
    }
  }

  @Override
  public void deleted(String file) {
    if (Pid.ofFile(file).isOurs()) {
      reconciler.remove(file);
    } else if (others != null) {
      others.remove(file);
    }
  }

  /**
   * Whether this is FileInstall's reading of a file that is read here, or of one that is gone. It
   * leaves the configuration behind if the file is deleted while it is not running.
   */
  private boolean isCopyOfFile(String pid, Map<String, ?> values) {
    if (etc != null && etc.has(pidOf(pid, values))) {
      return true;
    }
    try {
      if (values.get(ORIGIN) instanceof String origin && origin.startsWith("file:")) {
        Path file = Path.of(URI.create(origin));
        return Files.notExists(file)
            || (etc != null
                && origin.endsWith(EtcFolder.ENDING)
                && Files.isSameFile(file.resolveSibling(""), folder));
      }
      return false;
    } catch (IOException | IllegalArgumentException e) {
      return false;
    }
  }

  /** One that was created without a name has a PID of Configuration Admin's making. */
  private static Pid pidOf(String pid, Map<String, ?> values) {
    String factory = String.valueOf(values.get(ConfigurationAdmin.SERVICE_FACTORYPID));
    return new Pid(
        factory, pid.startsWith(factory + "~") ? pid.substring(factory.length() + 1) : "");
  }
}
