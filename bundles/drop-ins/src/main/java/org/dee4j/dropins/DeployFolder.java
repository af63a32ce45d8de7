package org.dee4j.dropins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;

/**
 * Brings the framework in line with the folder. It looks at all jars whenever one has changed, so
 * that those that need each other start in whatever order they were copied.
 */
final class DeployFolder {
  private final BundleContext context;
  private final Map<Path, DropIn> dropIns = new TreeMap<>();

  DeployFolder(BundleContext context) {
    this.context = context;
  }

  static boolean isJar(Path file) {
    String name = String.valueOf(file.getFileName());
    return !name.startsWith(".") && name.toLowerCase(Locale.ROOT).endsWith(".jar");
  }

  /** FileInstall has seen this file go, or stay the same for two scans after a change. */
  synchronized void changed(Path file) throws IOException {
    Set<Path> jars = jarsIn(file.resolveSibling(""));
    dropIns.computeIfAbsent(file, path -> new DropIn(context, path));
    for (Path gone : List.copyOf(dropIns.keySet())) {
      if (!jars.contains(gone)) {
        Objects.requireNonNull(dropIns.remove(gone)).remove();
      }
    }
    boolean anyNews = false;
    for (Path jar : jars) {
      anyNews |=
          dropIns.computeIfAbsent(jar, path -> new DropIn(context, path)).read(jar.equals(file));
    }
    if (anyNews || !jars.contains(file)) {
      dropIns.values().forEach(DropIn::install);
      dropIns.values().forEach(DropIn::start);
    }
  }

  private static Set<Path> jarsIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(DeployFolder::isJar)
          .filter(Files::isRegularFile)
          .collect(Collectors.toCollection(TreeSet::new));
    } catch (NoSuchFileException e) {
      return Set.of();
    }
  }
}
