package org.dee4j.soak;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dee4j.soak.script.Entry;
import org.dee4j.soak.script.Script;

/** What each writer was told is safe. It is kept here, where no crash of a peer can touch it. */
final class Acknowledgements {
  private static final Pattern ROW = Pattern.compile("\\('(.*)', (\\d+), (\\d+), '(.*)', \\d+\\)");

  private final Map<String, Script> acknowledged = new ConcurrentHashMap<>();

  void add(String writer, int batches) {
    acknowledged.compute(
        writer, (name, known) -> batches == 0 || known == null ? new Script(name) : known.next());
  }

  /** The writers of a table whose peers are not among these. */
  List<String> writersWithout(List<Child> peers, String table) {
    return writersOf(table).stream()
        .filter(writer -> peers.stream().noneMatch(peer -> writer.startsWith(peer + "-")))
        .toList();
  }

  void forget(List<String> writers) {
    writers.forEach(acknowledged::remove);
  }

  /**
   * Throws unless each writer's rows are exactly those of its last acknowledged batch. One that was
   * killed may have had one more batch under way.
   */
  void check(String table, List<String> rows, List<String> killed) {
    Map<String, List<Entry>> found = byWriter(rows);
    for (String writer : writersOf(table)) {
      Script script = acknowledged.getOrDefault(writer, new Script(writer));
      List<Entry> entries = new ArrayList<>(found.getOrDefault(writer, List.of()));
      entries.sort(comparingInt(Entry::slot));
      found.remove(writer);
      if (!entries.equals(script.rows())
          && !(killed.contains(writer) && entries.equals(script.next().rows()))) {
        List<Entry> missing = script.rows();
        List<Entry> extra = new ArrayList<>(entries);
        missing.forEach(extra::remove);
        missing.removeAll(entries);
        throw new AssertionError(
            "%s had %d batches acknowledged, but its rows lack %s and also have %s"
                .formatted(writer, script.batches(), missing, extra));
      }
    }
    if (!found.isEmpty()) {
      throw new AssertionError("removed rows of " + found.keySet() + " are back in " + table);
    }
  }

  private List<String> writersOf(String table) {
    return acknowledged.keySet().stream().filter(name -> name.contains("-" + table)).toList();
  }

  private static Map<String, List<Entry>> byWriter(List<String> rows) {
    Map<String, List<Entry>> entries = new HashMap<>();
    for (String row : rows) {
      Matcher cells = ROW.matcher(row);
      if (!cells.matches()) {
        throw new AssertionError("no writer made this row: " + row);
      }
      entries
          .computeIfAbsent(cells.group(1), writer -> new ArrayList<>())
          .add(
              new Entry(
                  Integer.parseInt(cells.group(2)),
                  Integer.parseInt(cells.group(3)),
                  cells.group(4)));
    }
    return entries;
  }
}
