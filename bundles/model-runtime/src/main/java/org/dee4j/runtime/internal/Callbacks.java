package org.dee4j.runtime.internal;

import java.lang.System.Logger.Level;
import org.dee4j.collections.internal.HeapBudget;

/** Runs code of users and plug-ins where a failure has no caller to go to. */
public final class Callbacks {
  private static final System.Logger LOG = System.getLogger("org.dee4j.runtime");

  private Callbacks() {}

  /**
   * Runs a callback, and logs whatever it throws: a plug-in's errors too, such as linkage errors.
   */
  public static void run(String what, Runnable callback) {
    try {
      callback.run();
    } catch (Throwable e) {
      report(what + " failed", e);
    }
  }

  public static void report(String message) {
    LOG.log(Level.WARNING, message);
  }

  public static void report(String message, Throwable cause) {
    LOG.log(Level.WARNING, message + ": " + describe(cause), cause);
  }

  /** A failure in words, which can be kept without pinning the class loader that it came from. */
  public static String describe(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "the data is " + HeapBudget.exceeded();
    }
    String message = failure.getMessage();
    return message == null || failure instanceof Error ? failure.toString() : message;
  }
}
