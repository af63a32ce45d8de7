package org.dee4j.runtime;

/** Makes a named model, view or index known outside the catalog. */
@FunctionalInterface
interface Publisher {
  /** Returns what takes it back. Neither is called under a model's lock. */
  Runnable publish(String name, Object thing);
}
