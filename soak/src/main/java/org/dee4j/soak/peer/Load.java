package org.dee4j.soak.peer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/** The threads that write and read, paced, and held between two steps during an audit. */
final class Load {
  private static final long PACE_MILLIS = 80;
  private static final PrintStream CONDUCTOR =
      new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);

  interface Step {
    void run() throws Exception;
  }

  private final ReadWriteLock gate = new ReentrantReadWriteLock(true);

  static void say(String... words) {
    CONDUCTOR.println(String.join("\t", words));
  }

  /** If the step throws, the conductor gets a line that begins with this word. */
  static void reporting(String word, Step step) {
    try {
      step.run();
    } catch (Exception | Error e) {
      e.printStackTrace();
      say(word, Thread.currentThread().getName() + ": " + e.toString().replaceAll("\\s", " "));
    }
  }

  void repeat(String name, Step step) {
    new Thread(() -> reporting("fault", () -> loop(step)), name).start();
  }

  private void loop(Step step) throws Exception {
    while (true) {
      gate.readLock().lock();
      try {
        step.run();
      } finally {
        gate.readLock().unlock();
      }
      Thread.sleep(PACE_MILLIS);
    }
  }

  /** Returns when every writer's last batch is settled. */
  void pause() {
    gate.writeLock().lock();
  }

  void resume() {
    gate.writeLock().unlock();
  }
}
