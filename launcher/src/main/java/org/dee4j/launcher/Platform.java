package org.dee4j.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;

/** Felix, with every jar of the {@code bundles} folder beside the launcher's own. */
final class Platform {
  private static final int STOP_SECONDS = 30;

  /** Only its classes are used; started, it would take over the terminal. */
  private static final String NEVER_STARTED = "org.apache.felix.gogo.jline";

  /** Its first scan is done when it has started, and by then all that drop-ins need must be up. */
  private static final String STARTED_LAST = "org.apache.felix.fileinstall";

  /**
   * Felix stops bundles from the last installed to the first. Shares must send their last edits
   * while their provider and the console, which warns of those that fail, are still up.
   */
  private static final String INSTALLED_LAST = "model-runtime.jar";

  private final Installation installation;

  /** Kept, because the lock on its cache would be released if it were collected. */
  private final Home home;

  private final List<Path> jars;
  private final BundleCache cache;
  private final Framework felix;

  Platform(Installation installation, Home home) throws IOException {
    this.installation = installation;
    this.home = home;
    jars = builtInJars();
    cache = new BundleCache(home.cache(), jars);
    felix = new FrameworkFactory().newFramework(settings());
  }

  /** Returns when the platform and the bundles in {@code deploy/} are up. */
  void start() throws BundleException, IOException {
    felix.start();
    List<Bundle> bundles = new ArrayList<>();
    for (Path jar : jars) {
      // By reference, Felix reads the jar where it is. It would take a plus sign for a space.
      bundles.add(
          felix
              .getBundleContext()
              .installBundle("reference:file:" + jar.toUri().getRawPath().replace("+", "%2B")));
    }
    cache.watch(felix);
    bundles.sort(Comparator.comparing(bundle -> STARTED_LAST.equals(bundle.getSymbolicName())));
    for (Bundle bundle : bundles) {
      if (!NEVER_STARTED.equals(bundle.getSymbolicName())) {
        bundle.start(Bundle.START_TRANSIENT);
      }
    }
  }

  /** The console bundle's service, which takes the command line and gives the exit status. */
  @SuppressWarnings("unchecked") // The property vouches for the type argument.
  ToIntFunction<List<String>> console() throws BundleException {
    BundleContext context = felix.getBundleContext();
    try {
      ServiceReference<?>[] found =
          context.getServiceReferences(ToIntFunction.class.getName(), "(dee.console=true)");
      if (found == null) {
        throw new BundleException("the console did not start; the home's log/ says why");
      }
      return (ToIntFunction<List<String>>) context.getService(found[0]);
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  <T> void offer(Class<T> type, T service) {
    felix.getBundleContext().registerService(type, service, null);
  }

  /** Ends the process if a command or a bundle stops Felix, as nothing can be served after that. */
  void exitWhenStopped() {
    Runnable watch =
        () -> {
          try {
            felix.waitForStop(0);
            System.exit(0);
          } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
          }
        };
    new Thread(watch, "dee4j exit").start();
  }

  /** Stops every bundle, which flushes the shares and the durable models. */
  void stop() throws BundleException {
    felix.stop();
    try {
      if (felix.waitForStop(STOP_SECONDS * 1000L).getType() == FrameworkEvent.WAIT_TIMEDOUT) {
        throw new BundleException(
            "a bundle did not stop in " + STOP_SECONDS + " s; edits not yet flushed may be lost");
      }
      cache.sealIfUnchanged();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private Map<String, String> settings() {
    return Map.ofEntries(
        Map.entry("dee4j.home", home.root().toString()),
        Map.entry("dee4j.script", installation.script().toString()),
        Map.entry("dee4j.data", home.root().resolve("data").toString()),
        Map.entry("dee4j.deploy", home.deploy().toString()),
        Map.entry("dee4j.scratch", home.cache().resolve("fileinstall").toString()),
        Map.entry(Constants.FRAMEWORK_STORAGE, home.cache().toString()),
        Map.entry(
            Constants.FRAMEWORK_STORAGE_CLEAN,
            cache.isReusable() ? "none" : Constants.FRAMEWORK_STORAGE_CLEAN_ONFIRSTINIT),
        Map.entry("ds.cache.metadata", "true"),
        // Handing such small tasks to other threads costs more than they do.
        Map.entry("felix.resolver.parallelism", "1"),
        // Through a variable, because FileInstall splits a literal path at its commas.
        Map.entry("felix.fileinstall.dir", "${dee4j.deploy}"),
        Map.entry("felix.fileinstall.tmpdir", "${dee4j.scratch}"),
        Map.entry("felix.fileinstall.filter", "(?i)[^.].*[.]jar"),
        Map.entry("felix.fileinstall.subdir.mode", "skip"),
        Map.entry("felix.fileinstall.poll", "250"),
        Map.entry("felix.fileinstall.disableNio2", "true"),
        Map.entry("felix.fileinstall.noInitialDelay", "true"),
        Map.entry("felix.fileinstall.log.default", "jul"));
  }

  private List<Path> builtInJars() throws IOException {
    try (Stream<Path> files = Files.list(installation.bundles())) {
      return files
          .filter(file -> file.toString().endsWith(".jar"))
          .sorted(
              Comparator.comparing((Path jar) -> jar.endsWith(INSTALLED_LAST))
                  .thenComparing(Comparator.naturalOrder()))
          .toList();
    }
  }
}
