package org.dee4j.benchmarks.work;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Command lines for the JVMs that do the work. */
public final class Jvm {
  /** With these, the heap in use after a collection is the live objects and nothing else. */
  private static final List<String> MEMORY_OPTIONS =
      List.of("-Xmn64m", "-XX:+UseSerialGC", "-XX:MarkSweepDeadRatio=0");

  private static final long BASE_HEAP_MEGABYTES = 256;

  /** In less, the collector marks the whole heap in every round, on a core that the bus needs. */
  private static final long SHARING_HEAP_MEGABYTES = 768;

  private static final long HEAP_PER_CORPUS_BYTE = 10;

  private Jvm() {}

  public static String executable() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  /**
   * The options that suit a workload. The heap is no larger than needed, as touching it is slow.
   */
  public static List<String> options(Workload workload, Path corpus) throws IOException {
    long bytes = Files.size(corpus) * (workload == Workload.CSV_LOAD ? CsvFile.COPIES : 1);
    long base = workload.isShared() ? SHARING_HEAP_MEGABYTES : BASE_HEAP_MEGABYTES;
    String heap = (base + ((HEAP_PER_CORPUS_BYTE * bytes) >> 20)) + "m";
    List<String> options = new ArrayList<>(List.of("-Xms" + heap, "-Xmx" + heap));
    options.addAll(workload.isMemory() ? MEMORY_OPTIONS : List.of("-XX:+AlwaysPreTouch"));
    return options;
  }

  /** Starts a main class with this JVM's class path. */
  public static List<String> command(List<String> options, Class<?> main, String... arguments) {
    List<String> command = new ArrayList<>(List.of(executable()));
    command.addAll(options);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(arguments));
    return command;
  }
}
