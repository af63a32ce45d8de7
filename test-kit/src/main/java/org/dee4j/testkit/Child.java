package org.dee4j.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/** A process that is talked to in lines, and that can find no bus but the one it is given. */
public final class Child implements AutoCloseable {
  private static final int PATIENCE_SECONDS = 60;

  private final Process process;
  private final Path log;
  private final BufferedReader output;
  private final Writer input;

  public Child(List<String> command) {
    this(command, Map.of());
  }

  public Child(List<String> command, Map<String, String> variables) {
    try {
      log = Files.createTempFile("dee4j-child", ".log");
      ProcessBuilder builder = new ProcessBuilder(command).redirectError(log.toFile());
      Map<String, String> environment = builder.environment();
      String nowhere = "unix:path=" + log + ".no-bus";
      environment.put("DBUS_SESSION_BUS_ADDRESS", nowhere);
      environment.put("DBUS_SYSTEM_BUS_ADDRESS", nowhere);
      environment.put("LC_ALL", "C.UTF-8");
      environment.remove("JAVA_TOOL_OPTIONS");
      environment.putAll(variables);
      process = builder.start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    output = process.inputReader(UTF_8);
    input = process.outputWriter(UTF_8);
  }

  /** Runs a script that is a resource beside a class. */
  public static Child python(Class<?> beside, String script, String... words) {
    return python(beside, script, Map.of(), words);
  }

  public static Child python(
      Class<?> beside, String script, Map<String, String> variables, String... words) {
    try (InputStream source = Objects.requireNonNull(beside.getResourceAsStream(script), script)) {
      List<String> command = new ArrayList<>(List.of(Requirements.PYTHON, "-u", "-c"));
      command.add(new String(source.readAllBytes(), UTF_8));
      command.addAll(List.of(words));
      return new Child(command, variables);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void writeLine(String line) {
    try {
      input.append(line).append('\n').flush();
    } catch (IOException e) {
      throw new UncheckedIOException("the process has ended: " + log(), e);
    }
  }

  /** Waits for a line. A process that hangs is killed, so that its test fails and goes on. */
  public String readLine() {
    Future<?> killing =
        CompletableFuture.runAsync(
            process.toHandle()::destroyForcibly,
            CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS));
    try {
      String line = output.readLine();
      if (line == null) {
        throw new IllegalStateException("the process has ended, or hung: " + log());
      }
      return line;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      killing.cancel(false);
    }
  }

  /** Makes these lines its whole input, and returns all that it prints. It must end well. */
  public List<String> answer(List<String> lines) {
    // Apart from the reading, as a full pipe would stop both sides.
    CompletableFuture<Void> writing =
        CompletableFuture.runAsync(() -> writeAndClose(lines), task -> new Thread(task).start());
    List<String> printed = output.lines().toList();
    int status = process.onExit().join().exitValue();
    if (status != 0) {
      throw new IllegalStateException("the process ended with status " + status + ": " + log());
    }
    writing.join();
    return printed;
  }

  private void writeAndClose(List<String> lines) {
    try (input) {
      for (String line : lines) {
        input.append(line).append('\n');
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What it has written to standard error. */
  public String log() {
    try {
      return new String(Files.readAllBytes(log), UTF_8);
    } catch (IOException e) {
      return "(no log: " + e + ")";
    }
  }

  public boolean isAlive() {
    return process.isAlive();
  }

  /** Ends it with no chance to say goodbye, and waits until it is gone. */
  public void kill() {
    process.destroyForcibly().onExit().join();
  }

  @Override
  public void close() {
    kill();
    try {
      Files.deleteIfExists(log);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
