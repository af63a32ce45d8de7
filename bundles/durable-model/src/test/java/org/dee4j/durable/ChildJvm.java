package org.dee4j.durable;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dee4j.testkit.JavaCommand;

/** A test class's main method in a process of its own, with a folder for durable models. */
final class ChildJvm implements AutoCloseable {
  private final Process process;
  private final BufferedReader output;

  ChildJvm(Class<?> main, Path folder, String... wrapper) throws IOException {
    List<String> command = new ArrayList<>(List.of(wrapper));
    command.addAll(JavaCommand.of(main, "-Ddee4j.data=" + folder));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("LC_MESSAGES", "C");
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    process = builder.start();
    output = process.inputReader();
  }

  String readLine() throws IOException {
    return output.readLine();
  }

  /** What it prints from here to its end. */
  List<String> remainingLines() {
    return output.lines().toList();
  }

  /** Sends SIGKILL, and leaves what it printed readable. */
  void kill() {
    process.toHandle().destroyForcibly();
    process.onExit().join();
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
