package org.dee4j.testkit;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/** Skips a test whose programs are not installed, or fails it where the variable CI is set. */
public final class Requirements {
  /** The distribution's own, since only that one sees the distribution's modules. */
  static final String PYTHON = "/usr/bin/python3";

  private static final Map<List<String>, Boolean> PROBED = new ConcurrentHashMap<>();

  private Requirements() {}

  public static void dbusDaemon() {
    require("dbus", "dbus-daemon", "--version");
  }

  public static void glib() {
    require("python3-gi", PYTHON, "-c", "from gi.repository import Gio");
  }

  public static void libdee() {
    require(
        "python3-gi gir1.2-dee-1.0", PYTHON, "-c", "import gi; gi.require_version('Dee', '1.0')");
  }

  public static void require(String packages, String... probe) {
    if (PROBED.computeIfAbsent(List.of(probe), Requirements::succeeds)) {
      return;
    }
    String advice = "this test needs more than is installed: apt-get install " + packages;
    if (System.getenv("CI") != null) {
      Assertions.fail(advice);
    }
    Assumptions.abort(advice);
  }

  private static boolean succeeds(List<String> command) {
    try {
      ProcessBuilder probe = new ProcessBuilder(command).redirectErrorStream(true);
      return probe.redirectOutput(Redirect.DISCARD).start().onExit().join().exitValue() == 0;
    } catch (IOException e) {
      return false;
    }
  }
}
