package org.dee4j.project;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dee4j.project.Page.Excerpt;

/** A block that shows commands at a prompt, each with what it prints. */
record Transcript(List<Step> steps) {
  /** At Karaf's prompt, only our own commands can be tried. */
  private static final Pattern PROMPT = Pattern.compile("(?:dee4j> |karaf@\\S+> (?=dee:))(.*)");

  record Step(String place, String command, List<String> output) {}

  static List<Transcript> on(Page page) {
    return page.blocks("").stream().map(Transcript::of).filter(t -> !t.steps.isEmpty()).toList();
  }

  /** Whether this is what a second process does, beside the one that shares. */
  boolean joins() {
    return steps.get(0).command().startsWith("dee:join ");
  }

  private static Transcript of(Excerpt block) {
    List<Step> steps = new ArrayList<>();
    List<String> lines = block.text().lines().toList();
    for (int index = 0; index < lines.size(); index++) {
      Matcher prompt = PROMPT.matcher(lines.get(index));
      if (prompt.matches()) {
        steps.add(new Step(block.place(index), prompt.group(1), new ArrayList<>()));
      } else if (!steps.isEmpty()) {
        steps.get(steps.size() - 1).output().add(lines.get(index));
      }
    }
    return new Transcript(steps);
  }
}
