package org.dee4j.replication.share.internal;

import java.time.Duration;
import org.dee4j.runtime.internal.Background;

/** The threads that a transport needs beside its share's loop. */
public final class Daemons {
  private Daemons() {}

  /** Starts a daemon that keeps nothing of the thread that happened to ask for it. */
  public static Thread start(String name, Runnable task) {
    Thread thread = Background.thread(name, task);
    thread.setContextClassLoader(task.getClass().getClassLoader());
    thread.start();
    return thread;
  }

  /** Waits for a thread to end, unless this is it. */
  public static void await(Thread thread, Duration patience) {
    try {
      if (Thread.currentThread() != thread) {
        thread.join(patience.toMillis());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
