package org.dee4j.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.List;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.startlevel.BundleStartLevel;
import org.osgi.framework.startlevel.FrameworkStartLevel;

/**
 * Lets a start use the cache of Felix that the last run left, which saves installing each bundle
 * and parsing its components. Every start must be alike, so a cache is sealed only after a clean
 * stop with the bundles as they were installed, and any other is emptied.
 */
final class BundleCache implements SynchronousBundleListener {
  /** Its data is the parsed components. That of other bundles must not outlast a run. */
  private static final String KEEPS_ITS_DATA = "org.apache.felix.scr";

  private final Path seal;
  private final byte[] fingerprint;
  private final boolean reusable;
  private volatile boolean changed = true;

  /** Breaks the seal, so that a run that is killed leaves none. */
  BundleCache(Path folder, List<Path> jars) throws IOException {
    seal = folder.resolve("seal");
    fingerprint = fingerprint(jars).getBytes(UTF_8);
    reusable = Files.exists(seal) && Arrays.equals(fingerprint, Files.readAllBytes(seal));
    Files.deleteIfExists(seal);
  }

  boolean isReusable() {
    return reusable;
  }

  /** To be called when the built-in bundles are installed, and none has started. */
  void watch(Framework felix) throws IOException {
    changed = false;
    felix.getBundleContext().addBundleListener(this);
    if (reusable) {
      for (Bundle bundle : felix.getBundleContext().getBundles()) {
        if (!KEEPS_ITS_DATA.equals(bundle.getSymbolicName())) {
          empty(bundle.getDataFile(""));
        }
      }
    }
  }

  @Override
  public void bundleChanged(BundleEvent event) {
    switch (event.getType()) {
      case BundleEvent.INSTALLED, BundleEvent.UPDATED, BundleEvent.UNINSTALLED -> changed = true;
      case BundleEvent.STOPPING -> {
        if (event.getBundle() instanceof Framework felix && hasLastingSettings(felix)) {
          changed = true;
        }
      }
      default -> {}
    }
  }

  /** To be called when Felix has stopped. */
  void sealIfUnchanged() {
    try {
      if (!changed) {
        Files.write(seal, fingerprint);
      }
    } catch (IOException e) {
      System.getLogger("launcher").log(System.Logger.Level.INFO, "the cache is not kept", e);
    }
  }

  /** Commands such as {@code start} and {@code bundlelevel} write to the cache, with no event. */
  private static boolean hasLastingSettings(Framework felix) {
    for (Bundle bundle : felix.getBundleContext().getBundles()) {
      BundleStartLevel level = bundle.adapt(BundleStartLevel.class);
      if (bundle.getBundleId() != 0
          && (level.isPersistentlyStarted() || level.getStartLevel() != 1)) {
        return true;
      }
    }
    return felix.adapt(FrameworkStartLevel.class).getInitialBundleStartLevel() != 1;
  }

  private static String fingerprint(List<Path> jars) throws IOException {
    StringBuilder lines = new StringBuilder();
    for (Path jar : jars) {
      BasicFileAttributes file = Files.readAttributes(jar, BasicFileAttributes.class);
      lines.append(jar).append(' ').append(file.fileKey()).append(' ').append(file.size());
      lines.append(' ').append(file.lastModifiedTime().toMillis()).append('\n');
    }
    return lines.toString();
  }

  private static void empty(File folder) throws IOException {
    File[] files = folder.listFiles();
    for (File file : files == null ? new File[0] : files) {
      if (!Files.isSymbolicLink(file.toPath())) {
        empty(file);
      }
      Files.delete(file.toPath());
    }
  }
}
