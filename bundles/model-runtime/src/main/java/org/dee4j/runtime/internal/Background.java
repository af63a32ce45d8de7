package org.dee4j.runtime.internal;

/** Makes threads that hold up no exit. */
public final class Background {
  private Background() {}

  /** A thread that inherits nothing, since that could pin the bundle of whoever caused it. */
  public static Thread thread(String name, Runnable task) {
    Thread thread = new Thread(null, task, name, 0, false);
    thread.setContextClassLoader(Background.class.getClassLoader());
    thread.setDaemon(true);
    return thread;
  }
}
