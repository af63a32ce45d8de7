package org.dee4j.project;

import java.util.ArrayList;
import java.util.List;
import org.dee4j.testkit.Child;

/** A process that answers each line with any number of lines. */
final class Terminal {
  static final String END = "END-OF-ANSWER";

  private final Child process;
  private final String ending;

  /** The ending is sent after each line, to make the process print {@link #END}. */
  Terminal(Child process, String ending) {
    this.process = process;
    this.ending = ending;
  }

  /** What it prints for a line, on standard output and standard error. */
  List<String> ask(String line) {
    process.writeLine(line + ending);
    List<String> answer = new ArrayList<>();
    for (String next = process.readLine(); !next.equals(END); next = process.readLine()) {
      answer.add(next);
    }
    return answer;
  }
}
