package org.dee4j.project;

import java.nio.file.Path;

/** The project's own files. Maven runs tests in their module's folder. */
final class Checkout {
  static final Path ROOT = Path.of("").toAbsolutePath().getParent();

  private Checkout() {}
}
