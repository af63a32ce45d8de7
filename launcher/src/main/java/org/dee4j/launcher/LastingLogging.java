package org.dee4j.launcher;

import java.util.logging.LogManager;

/**
 * Keeps logging alive while the platform stops. The JDK's own drops every handler as soon as a
 * signal arrives, and with them the warning that a last edit did not get through.
 */
public final class LastingLogging extends LogManager {
  /** Closes and removes every handler. */
  static void dropHandlers() {
    if (getLogManager() instanceof LastingLogging lasting) {
      lasting.resetNow();
    } else {
      // An agent in JAVA_OPTS has logged first.
      getLogManager().reset();
    }
  }

  @Override
  public void reset() {}

  private void resetNow() {
    super.reset();
  }
}
