package org.dee4j.dropins;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.BundleException;

/** Puts the gist of a framework's exception in a few words. The log has all of it. */
final class Causes {
  private static final Pattern MISSING_PACKAGE =
      Pattern.compile("osgi\\.wiring\\.package=([\\w.]+)");

  private Causes() {}

  static String describe(Throwable problem) {
    Throwable cause = problem.getCause();
    if (problem instanceof BundleException && cause != null) {
      return cause.toString();
    }
    String message = String.valueOf(problem.getMessage());
    Matcher missing = MISSING_PACKAGE.matcher(message);
    return missing.find()
        ? "no working bundle exports the package "
            + missing.group(1)
            + " in a version that it accepts"
        : message;
  }
}
