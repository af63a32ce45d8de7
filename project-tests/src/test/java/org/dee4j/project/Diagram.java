package org.dee4j.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * A page's Mermaid flowchart, whose lines are of the form {@code a & b --> c}, in subgraphs or not.
 *
 * @param arrows for each node, those that it points to
 * @param groups for each subgraph's id, the nodes in it
 */
record Diagram(Map<String, Set<String>> arrows, Map<String, Set<String>> groups) {
  static Diagram on(Path page) throws IOException {
    List<String> lines =
        Files.readAllLines(page).stream()
            .dropWhile(line -> !line.startsWith("flowchart"))
            .skip(1)
            .takeWhile(line -> !line.startsWith("```"))
            .map(String::strip)
            .toList();
    Diagram diagram = new Diagram(new TreeMap<>(), new HashMap<>());
    String group = "";
    for (String line : lines) {
      if (line.startsWith("subgraph ")) {
        group = line.split("[ \\[]")[1];
      } else if (line.equals("end")) {
        group = "";
      } else {
        diagram.add(line, group);
      }
    }
    return diagram;
  }

  private void add(String line, String group) {
    List<String> sources = List.of();
    for (String step : line.split(" --> ")) {
      List<String> nodes = List.of(step.split(" & "));
      nodes.forEach(node -> arrows.putIfAbsent(node, new TreeSet<>()));
      groups.computeIfAbsent(group, id -> new TreeSet<>()).addAll(nodes);
      sources.forEach(source -> arrows.get(source).addAll(nodes));
      sources = nodes;
    }
  }
}
