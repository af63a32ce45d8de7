package org.dee4j.soak;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/** A process of the soak's own, which takes and gives lines of words with tabs between. */
final class Child {
  private static final int PATIENCE_SECONDS = 120;
  private static final List<String> ENDED = List.of("ended");

  private final String name;
  private final Process process;
  private final PrintWriter input;
  private final Thread listener;
  private final BlockingQueue<List<String>> answers = new LinkedBlockingQueue<>();

  /** A line that {@code takesNews} does not take is an answer. */
  Child(String name, Path work, ProcessBuilder command, Predicate<List<String>> takesNews)
      throws IOException {
    this.name = name;
    process =
        command.redirectError(Redirect.appendTo(work.resolve(name + ".log").toFile())).start();
    input = new PrintWriter(process.outputWriter(UTF_8), true);
    listener = new Thread(() -> listen(takesNews), name);
    listener.start();
  }

  private void listen(Predicate<List<String>> takesNews) {
    try {
      process
          .inputReader(UTF_8)
          .lines()
          .map(line -> List.of(line.split("\t")))
          .filter(takesNews.negate())
          .forEach(answers::add);
    } finally {
      answers.add(ENDED);
    }
  }

  /** Returns the words of the answer, after the first. */
  List<String> ask(String... order) throws InterruptedException {
    input.println(String.join("\t", order));
    List<String> answer = nextLine();
    if (!List.of("done", "ok").contains(answer.get(0))) {
      throw new AssertionError(name + " was told " + List.of(order) + ", and said " + answer);
    }
    return answer.subList(1, answer.size());
  }

  List<String> nextLine() throws InterruptedException {
    List<String> line = answers.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
    if (line == null || line.equals(ENDED)) {
      throw new AssertionError(name + (line == null ? " does not answer" : " has ended"));
    }
    return line;
  }

  /** Sends SIGKILL, and returns when all that the process had said has been heard. */
  void kill() throws InterruptedException {
    // The Process's own method would also close the pipe, with lines still in it.
    process.toHandle().destroyForcibly();
    listener.join();
    process.waitFor();
    input.close();
  }

  @Override
  public String toString() {
    return name;
  }
}
