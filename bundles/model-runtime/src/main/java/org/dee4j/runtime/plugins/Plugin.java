package org.dee4j.runtime.plugins;

import java.util.concurrent.atomic.AtomicLong;
import org.dee4j.Catalog;

/**
 * One installed service.
 *
 * @param <T> its interface
 */
public final class Plugin<T> {
  private static final AtomicLong SERIALS = new AtomicLong();

  private final long serial = SERIALS.incrementAndGet();
  private final T service;
  private final Catalog.Plugin label;
  private volatile boolean withdrawn;

  public Plugin(T service, Catalog.Plugin label) {
    this.service = service;
    this.label = label;
  }

  public T service() {
    return service;
  }

  public String name() {
    return label.name();
  }

  /** Rises with each installation, and stands for the plug-in where holding it would pin it. */
  public long serial() {
    return serial;
  }

  public boolean isWithdrawn() {
    return withdrawn;
  }

  public Catalog.Plugin label() {
    return label;
  }

  void withdraw() {
    withdrawn = true;
  }
}
