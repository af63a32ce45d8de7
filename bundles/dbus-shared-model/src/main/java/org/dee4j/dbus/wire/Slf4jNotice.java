package org.dee4j.dbus.wire;

import org.slf4j.LoggerFactory;

/**
 * dbus-java logs through SLF4J, which complains on standard error if the program has no provider.
 * Bringing one would compete with the program's own.
 */
final class Slf4jNotice {
  private static final String VERBOSITY = "slf4j.internal.verbosity";
  private static final String PROVIDERS = "META-INF/services/org.slf4j.spi.SLF4JServiceProvider";

  private Slf4jNotice() {}

  /** Starts SLF4J quietly if it has no provider. It reads the property once, as it starts. */
  static void suppress() {
    ClassLoader loader = LoggerFactory.class.getClassLoader();
    if (loader != null
        && loader.getResource(PROVIDERS) == null
        && System.getProperties().putIfAbsent(VERBOSITY, "ERROR") == null) {
      try {
        LoggerFactory.getILoggerFactory();
      } finally {
        System.clearProperty(VERBOSITY);
      }
    }
  }
}
