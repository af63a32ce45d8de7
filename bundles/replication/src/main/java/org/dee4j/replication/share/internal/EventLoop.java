package org.dee4j.replication.share.internal;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A share's thread. Messages, timers and users' requests take turns on it, so its state needs no
 * lock.
 */
public final class EventLoop {
  /** Readers wait while this much has arrived and not been handled. */
  private static final long INBOX_BYTES = 32 << 20;

  private record Timer(long due, Runnable task) {}

  private final class LoopThread extends Thread {
    LoopThread(String name) {
      super(null, null, name, 0, false);
      setDaemon(true);
      setContextClassLoader(EventLoop.class.getClassLoader());
    }

    EventLoop loop() {
      return EventLoop.this;
    }

    @Override
    public void run() {
      runTasks(true, () -> false);
    }
  }

  private final Thread thread;
  private final Consumer<Throwable> onFailure;
  private final Queue<Runnable> tasks = new ArrayDeque<>();
  private final Queue<Runnable> userTasks = new ArrayDeque<>();
  private final Queue<Timer> timers = new PriorityQueue<>((a, b) -> Long.signum(a.due - b.due));
  private long inboxBytes;
  private boolean stopped;

  /** A loop that is not yet running, and passes on what its tasks throw. */
  EventLoop(String name, Consumer<Throwable> onFailure) {
    this.thread = new LoopThread("dee4j-share-" + name);
    this.onFailure = onFailure;
  }

  /** The loop whose thread this is. */
  static Optional<EventLoop> current() {
    return Thread.currentThread() instanceof LoopThread own
        ? Optional.of(own.loop())
        : Optional.empty();
  }

  void start() {
    thread.start();
  }

  /** Adds a task, and tells whether it will run. */
  public synchronized boolean post(Runnable task) {
    if (!stopped) {
      tasks.add(task);
      notifyAll();
    }
    return !stopped;
  }

  /** Adds a task that runs a user's code. These go first, and one ends before the next starts. */
  synchronized void postUserTask(Runnable task) {
    userTasks.add(task);
    notifyAll();
  }

  /** As {@link #post}, for a message, once the loop has caught up enough. Only readers call it. */
  public synchronized boolean postMessage(long size, Runnable task) {
    while (inboxBytes > INBOX_BYTES && !stopped) {
      pause(Long.MAX_VALUE);
    }
    // The header and the task take memory too.
    long bytes = size + 256;
    inboxBytes += bytes;
    return post(
        () -> {
          handled(bytes);
          task.run();
        });
  }

  public synchronized void after(Duration delay, Runnable task) {
    if (!stopped) {
      timers.add(new Timer(System.nanoTime() + delay.toNanos(), task));
      notifyAll();
    }
  }

  /** Runs the tasks that are there, takes no more, and ends. */
  synchronized void stop() {
    stopped = true;
    timers.clear();
    notifyAll();
  }

  /** Waits for the thread to end, unless this is it. */
  void awaitEnd(Duration patience) {
    Daemons.await(thread, patience);
  }

  /** Lets a user's task on the loop's thread wait without holding the loop up. */
  void runUntil(BooleanSupplier done) {
    runTasks(false, done);
  }

  private void runTasks(boolean usersToo, BooleanSupplier done) {
    while (!done.getAsBoolean()) {
      Runnable task = next(usersToo);
      if (task == null) {
        return;
      }
      try {
        task.run();
      } catch (Throwable e) {
        onFailure.accept(e);
      }
    }
  }

  private synchronized void handled(long bytes) {
    if (inboxBytes > INBOX_BYTES) {
      notifyAll();
    }
    inboxBytes -= bytes;
  }

  private synchronized @Nullable Runnable next(boolean usersToo) {
    while (true) {
      if (usersToo && !userTasks.isEmpty()) {
        return userTasks.remove();
      }
      long wait = timers.isEmpty() ? Long.MAX_VALUE : timers.element().due - System.nanoTime();
      if (wait <= 0) {
        return timers.remove().task;
      }
      if (!tasks.isEmpty() || stopped) {
        return tasks.poll();
      }
      pause(wait);
    }
  }

  /**
   * These threads are ours and end by {@link #stop}, so an interrupt, such as a listener's, is
   * dropped.
   */
  private void pause(long nanos) {
    try {
      TimeUnit.NANOSECONDS.timedWait(this, nanos);
    } catch (InterruptedException stray) {
      notifyAll();
    }
  }
}
