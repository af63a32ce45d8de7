package org.dee4j.configuration;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds what has changed among the {@code .cfg} files of a folder. It only ever reads, where
 * FileInstall would substitute, guess ISO-8859-1, and write its reading back into the file.
 */
final class EtcFolder {
  static final String ENDING = ".cfg";

  private static final int MOST_BYTES = 1 << 20;

  /** Endings that are slips. Others, such as {@code .bak}, put a file aside on purpose. */
  private static final Pattern MISNAMED =
      Pattern.compile("org\\.dee4j\\.[a-z]+-([^.]+|.+\\.(conf|properties|ini|txt|CFG))");

  /** Hears of files by their names. */
  interface Listener {
    void changed(String file, Callable<Map<String, String>> content);

    void deleted(String file);
  }

  private final Path folder;
  private final Report report;
  private final Map<String, FileStamp> announced = new HashMap<>();
  private @Nullable Map<String, FileStamp> lastSeen;
  private Set<String> misnamed = Set.of();
  private final Set<String> warnedOf = new HashSet<>();

  EtcFolder(Path folder) {
    this.folder = folder;
    this.report = new Report(folder.toString());
  }

  /**
   * Announces the files that have changed and then stood still since the scan before. So an editor
   * may truncate a file, or move it aside, while it saves. The first scan takes all as they are.
   */
  void scan(Listener listener) {
    Map<String, FileStamp> now;
    try {
      now = list();
      report.forget();
    } catch (IOException | UncheckedIOException e) {
      report.warn("the folder cannot be read, so what it declared stays as it is");
      return;
    }
    Map<String, FileStamp> before = Objects.requireNonNullElse(lastSeen, now);
    lastSeen = now;
    for (String file : List.copyOf(announced.keySet())) {
      if (!now.containsKey(file) && !before.containsKey(file)) {
        announced.remove(file);
        listener.deleted(file);
      }
    }
    now.forEach(
        (file, stamp) -> {
          if (stamp.equals(before.get(file)) && !stamp.equals(announced.get(file))) {
            announce(file, stamp, listener);
          }
        });
  }

  /** Whether the folder had a file for this configuration at the last scan. */
  boolean has(Pid pid) {
    return announced.keySet().stream().map(Pid::ofFile).anyMatch(pid::equals);
  }

  private void announce(String file, FileStamp stamp, Listener listener) {
    Path path = folder.resolve(file);
    Callable<Map<String, String>> content = read(path);
    // A write that began meanwhile is left for a later scan.
    if (FileStamp.of(path).filter(stamp::equals).isPresent()) {
      announced.put(file, stamp);
      listener.changed(file, content);
    }
  }

  private static Callable<Map<String, String>> read(Path file) {
    String fault;
    try (InputStream in = Files.newInputStream(file)) {
      byte[] content = in.readNBytes(MOST_BYTES + 1);
      if (content.length <= MOST_BYTES) {
        return () -> CfgSyntax.parse(content);
      }
      fault = "it passes the limit of 1 MiB";
    } catch (IOException e) {
      fault = "it cannot be read; check its permissions, and save it again";
    }
    IOException failure = new IOException(fault);
    return () -> {
      throw failure;
    };
  }

  private Map<String, FileStamp> list() throws IOException {
    Map<String, FileStamp> stamps = new TreeMap<>();
    Set<String> slips = new TreeSet<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        String name = String.valueOf(file.getFileName());
        if (name.endsWith(ENDING) && !name.startsWith(".") && Files.isRegularFile(file)) {
          FileStamp.of(file).ifPresent(stamp -> stamps.put(name, stamp));
        } else if (MISNAMED.matcher(name).matches() && !name.endsWith("~")) {
          slips.add(name);
        }
      }
    }
    warnOf(slips);
    return stamps;
  }

  /** One that is gone by the next scan was a writer's, on its way to the right name. */
  private void warnOf(Set<String> slips) {
    warnedOf.retainAll(slips);
    for (String file : slips) {
      if ((lastSeen == null || misnamed.contains(file)) && warnedOf.add(file)) {
        new Report(file).warn("it is not read, as its name does not end in " + ENDING);
      }
    }
    misnamed = slips;
  }
}
