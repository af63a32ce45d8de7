package org.dee4j.dbus.wire;

/** Starts this package's threads. */
final class Threads {
  private Threads() {}

  /** Starts a daemon that keeps nothing of the thread that happened to ask for it. */
  static Thread start(String role, Runnable task) {
    Thread thread = new Thread(null, task, "dee4j-dbus-" + role, 0, false);
    thread.setDaemon(true);
    thread.setContextClassLoader(Threads.class.getClassLoader());
    thread.start();
    return thread;
  }
}
