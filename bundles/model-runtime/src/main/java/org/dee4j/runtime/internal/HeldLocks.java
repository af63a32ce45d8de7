package org.dee4j.runtime.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Consumer;

/**
 * What the current thread holds of all models' locks, and the tasks that wait for it to let go.
 *
 * <p>The thread-locals hold only JDK classes while no lock is held, so they pin no class loader.
 */
public final class HeldLocks {
  private static final int HELD = 0;
  private static final int REFUSING = 1;
  private static final int DEFERRED = 2;
  private static final int NONE = 0;
  private static final int WAITING = 1;
  private static final int RUNNING = 2;

  private static final ThreadLocal<int[]> STATE = ThreadLocal.withInitial(() -> new int[3]);
  private static final ThreadLocal<Queue<Runnable>> TASKS =
      ThreadLocal.withInitial(ArrayDeque::new);

  private HeldLocks() {}

  /** Whether this thread holds any model's lock. */
  public static boolean any() {
    return any(state());
  }

  /**
   * Refuses a call that has to wait for other threads, which may need a lock that this one holds.
   */
  public static void requireNone(String action) {
    if (any()) {
      throw new IllegalStateException(
          "cannot "
              + action
              + " from a listener, read block or changeset; pass it to Model.defer, which runs it"
              + " once the lock is released");
    }
  }

  /** Runs a task as soon as this thread holds no lock. */
  public static void defer(Runnable task) {
    requireNonNull(task, "task");
    int[] state = state();
    if (!any(state) && state[DEFERRED] != RUNNING) {
      task.run();
      return;
    }
    TASKS.get().add(task);
    state[DEFERRED] = Math.max(state[DEFERRED], WAITING);
  }

  /**
   * Runs a task as soon as this thread may write: now, unless it is in a callback or read block.
   */
  public static void whenWritable(Runnable task) {
    if (state()[REFUSING] == 0) {
      task.run();
    } else {
      defer(task);
    }
  }

  /**
   * Runs a block, and passes on the tasks that are deferred during it instead of running them. For
   * an event loop, which must finish one event before a user's task may wait for the next.
   */
  public static void divertDeferred(Runnable block, Consumer<Runnable> tasks) {
    int[] state = state();
    int before = state[DEFERRED];
    state[DEFERRED] = RUNNING;
    try {
      block.run();
    } finally {
      state[DEFERRED] = before;
      Queue<Runnable> deferred = TASKS.get();
      while (!deferred.isEmpty()) {
        tasks.accept(deferred.remove());
      }
    }
  }

  /** As {@link #defer}, but with no lock held it runs now, ahead of any deferred tasks. */
  public static void whenUnlocked(Runnable task) {
    if (any()) {
      defer(task);
    } else {
      task.run();
    }
  }

  static int[] state() {
    return STATE.get();
  }

  static boolean any(int[] state) {
    return state[HELD] > 0;
  }

  static void requireWritable(int[] state) {
    if (state[REFUSING] > 0) {
      throw new IllegalStateException(
          "cannot write to a model from a listener, read block or other callback; pass the write"
              + " to Model.defer, which runs it once the lock is released");
    }
  }

  /** Whatever runs under a lock is a callback, and may not write, unless {@link #allowWrites}. */
  static void acquired(int[] state) {
    state[HELD]++;
    state[REFUSING]++;
  }

  static void allowWrites(Runnable block) {
    int[] state = state();
    state[REFUSING]--;
    try {
      block.run();
    } finally {
      state[REFUSING]++;
    }
  }

  static void released() {
    int[] state = state();
    state[REFUSING]--;
    if (--state[HELD] == 0 && state[DEFERRED] == WAITING) {
      runDeferred(state);
    }
  }

  /** Tasks that these tasks defer join the same loop, so a long chain takes no stack. */
  private static void runDeferred(int[] state) {
    state[DEFERRED] = RUNNING;
    Queue<Runnable> tasks = TASKS.get();
    try {
      while (!tasks.isEmpty()) {
        Callbacks.run("a deferred task", tasks.remove());
      }
    } finally {
      state[DEFERRED] = tasks.isEmpty() ? NONE : WAITING;
    }
  }
}
