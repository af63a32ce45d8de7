package org.dee4j.dropins;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;

/** One jar of the deploy folder, its bundle, and the last content of it that worked. */
final class DropIn {
  private static final System.Logger LOG = System.getLogger(DropIn.class.getName());
  private static final int REFRESH_SECONDS = 30;

  /** What tells one state of a file from the next. */
  private record Stamp(FileTime modified, long size) {}

  private final BundleContext context;
  private final Path file;
  private @Nullable Stamp read;
  private @Nullable Stamp reported;

  /** Private copies, which no later write to the folder can harm. */
  private @Nullable Path working;

  private @Nullable Path candidate;
  private boolean candidateInstalled;

  DropIn(BundleContext context, Path file) {
    this.context = context;
    this.file = file;
  }

  /**
   * Takes a copy if the file has new content that is a whole bundle, and returns whether it has.
   *
   * @param settled whether the file has stopped changing, so that a fault is worth a warning
   */
  boolean read(boolean settled) {
    Path copy = context.getDataFile(UUID.randomUUID() + ".jar").toPath();
    Stamp stamp = null;
    try {
      stamp = new Stamp(Files.getLastModifiedTime(file), Files.size(file));
      if (stamp.equals(read)) {
        return false;
      }
      Files.copy(file, copy);
      WholeBundle.check(copy);
      read = stamp;
      delete(candidate);
      candidate = copy;
      candidateInstalled = false;
      return true;
    } catch (IOException e) {
      delete(copy);
      if (settled) {
        report(stamp, "is not a whole bundle", e);
      }
      return false;
    }
  }

  /** Installs the newest content, if that is not yet running. */
  void install() {
    if (candidate == null || candidateInstalled) {
      return;
    }
    try {
      load(candidate);
      candidateInstalled = true;
    } catch (BundleException | IOException | RuntimeException e) {
      fail("cannot be installed", e);
    }
  }

  /** Starts what was installed, or goes back to what worked. The next drop-in brings a new try. */
  void start() {
    if (!candidateInstalled) {
      return;
    }
    try {
      activate();
      delete(working);
      working = candidate;
      candidate = null;
      candidateInstalled = false;
      LOG.log(System.Logger.Level.INFO, "started " + file);
    } catch (BundleException | RuntimeException e) {
      fail("cannot start", e);
    }
  }

  void remove() {
    delete(working);
    delete(candidate);
    Bundle installed = installed();
    if (installed != null) {
      try {
        installed.uninstall();
        refresh(installed);
        LOG.log(System.Logger.Level.INFO, "uninstalled " + file);
      } catch (BundleException e) {
        report(null, "cannot be uninstalled", e);
      }
    }
  }

  private void fail(String what, Exception cause) {
    report(read, what, cause);
    if (working == null) {
      return;
    }
    try {
      if (candidateInstalled) {
        candidateInstalled = false;
        load(working);
      }
      activate();
    } catch (BundleException | IOException | RuntimeException e) {
      report(null, "cannot go back to its earlier version", e);
    }
  }

  private void load(Path content) throws BundleException, IOException {
    try (InputStream in = Files.newInputStream(content)) {
      Bundle installed = installed();
      if (installed == null) {
        context.installBundle(file.toUri().toString(), in);
      } else {
        installed.stop();
        installed.update(in);
        refresh(installed);
      }
    }
  }

  /** Asked of the framework each time, since a user may have uninstalled it by hand. */
  private @Nullable Bundle installed() {
    return context.getBundle(file.toUri().toString());
  }

  private void activate() throws BundleException {
    Bundle bundle = installed();
    if (bundle != null
        && (bundle.adapt(BundleRevision.class).getTypes() & BundleRevision.TYPE_FRAGMENT) == 0) {
      bundle.start();
    }
  }

  /** Moves those that import from the old content off it, so that its classes can be collected. */
  private void refresh(Bundle changed) {
    CountDownLatch done = new CountDownLatch(1);
    context
        .getBundle(Constants.SYSTEM_BUNDLE_LOCATION)
        .adapt(FrameworkWiring.class)
        .refreshBundles(List.of(changed), event -> done.countDown());
    try {
      if (!done.await(REFRESH_SECONDS, TimeUnit.SECONDS)) {
        LOG.log(System.Logger.Level.INFO, "still refreshing the users of " + file);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Warns once for each state of the file. */
  private void report(@Nullable Stamp state, String what, Exception cause) {
    if (state == null || !state.equals(reported)) {
      reported = state;
      String outcome = working == null ? "" : "; the earlier version keeps serving";
      LOG.log(
          System.Logger.Level.WARNING,
          file + " " + what + ": " + Causes.describe(cause) + outcome,
          cause);
    }
  }

  private static void delete(@Nullable Path copy) {
    try {
      if (copy != null) {
        Files.deleteIfExists(copy);
      }
    } catch (IOException e) {
      LOG.log(System.Logger.Level.INFO, "cannot delete " + copy, e);
    }
  }
}
