package org.dee4j.launcher;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;

/**
 * The folder that holds {@code bin}, {@code bundles} and {@code lib}. Nothing here writes to it.
 */
record Installation(Path root) {
  static Installation ofThisLauncher() throws IOException {
    try {
      Path launcher =
          Path.of(Installation.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      return new Installation(launcher.resolveSibling("..").normalize());
    } catch (URISyntaxException e) {
      throw new IOException("cannot tell where the launcher is", e);
    }
  }

  Path script() {
    return root.resolve("bin/dee4j");
  }

  Path bundles() {
    return root.resolve("bundles");
  }
}
