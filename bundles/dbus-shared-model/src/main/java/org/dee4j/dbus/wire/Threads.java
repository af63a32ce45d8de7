package org.dee4j.dbus.wire;

/** Starts the bundle's short-lived and socket threads. */
public final class Threads {
  private Threads() {}

  /** Starts a daemon that keeps nothing of the thread that happened to ask for it. */
  public static Thread start(String role, Runnable task) {
    Thread thread = new Thread(null, task, "dee4j-dbus-" + role, 0, false);
    thread.setDaemon(true);
    thread.setContextClassLoader(Threads.class.getClassLoader());
    thread.start();
    return thread;
  }
}
