package org.dee4j.soak.peer;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.management.JMException;
import javax.management.ObjectName;

/** What this process holds on to. It needs Linux and HotSpot. */
final class Gauges {
  private static final int READINGS = 5;

  private Gauges() {}

  /**
   * Each as {@code name=value}. What is only passing does not show in the least of its readings.
   */
  static List<String> read() throws IOException, JMException, InterruptedException {
    Map<String, Long> least = new LinkedHashMap<>();
    for (int reading = 0; reading < READINGS; reading++) {
      Thread.sleep(300);
      System.gc();
      long heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
      List<String> descriptors = descriptors();
      long sockets = descriptors.stream().filter(target -> target.startsWith("socket:")).count();
      least.merge("heap KiB", heap / 1024, Math::min);
      least.merge("threads", threads(), Math::min);
      least.merge("sockets", sockets, Math::min);
      least.merge("descriptors", (long) descriptors.size(), Math::min);
      least.merge("bundle class loaders", bundleClassLoaders(), Math::min);
    }
    return least.entrySet().stream().map(Object::toString).toList();
  }

  /** A pool's idle worker that will end by itself does not count. */
  private static long threads() {
    return Stream.of(ManagementFactory.getThreadMXBean().dumpAllThreads(false, false))
        .filter(
            thread ->
                thread.getThreadState() != Thread.State.TIMED_WAITING
                    || Stream.of(thread.getStackTrace())
                        .noneMatch(frame -> frame.getClassName().endsWith(".SynchronousQueue")))
        .count();
  }

  private static List<String> descriptors() throws IOException {
    List<String> targets = new ArrayList<>();
    try (Stream<Path> open = Files.list(Path.of("/proc/self/fd"))) {
      for (Path descriptor : open.toList()) {
        try {
          targets.add(Files.readSymbolicLink(descriptor).toString());
        } catch (NoSuchFileException closedMeanwhile) {
          // It is no longer open.
        }
      }
    }
    return targets;
  }

  private static long bundleClassLoaders() throws JMException {
    Object table =
        ManagementFactory.getPlatformMBeanServer()
            .invoke(
                new ObjectName("com.sun.management:type=DiagnosticCommand"),
                "vmClassloaderStats",
                new Object[0],
                new String[0]);
    return table.toString().lines().filter(line -> line.endsWith("BundleClassLoader")).count();
  }
}
