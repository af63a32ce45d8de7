package org.dee4j.runtime.plugins;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.dee4j.analysis.Analyzer;
import org.dee4j.collections.internal.WeakSet;
import org.dee4j.runtime.internal.Background;
import org.dee4j.runtime.internal.Callbacks;
import org.dee4j.runtime.internal.HeldLocks;
import org.dee4j.runtime.internal.ShareProvider;
import org.dee4j.spi.Backend;
import org.dee4j.spi.IndexKind;

/**
 * All installed plug-ins, those who depend on them, and the threads that rebuild after a change.
 */
public final class Plugins implements AutoCloseable {
  /** A model or index that uses plug-ins. */
  public interface Client {
    /** Lets go of any withdrawn plug-in before returning. Called with no lock held. */
    void pluginsChanged();
  }

  private final Registry<Analyzer> analyzers = new Registry<>("analyzer", this::tellClients);
  private final Registry<IndexKind> kinds = new Registry<>("index kind", this::tellClients);
  private final Registry<Backend> backends = new Registry<>("back end", this::tellClients);
  private final Registry<ShareProvider> shareProviders =
      new Registry<>("sharing bundle", this::tellClients);
  private final WeakSet<Client> clients = new WeakSet<>();

  /** A thread for each rebuild, so that a plug-in that hangs holds up no other. */
  private final ExecutorService rebuilds =
      Executors.newCachedThreadPool(task -> Background.thread("dee4j-rebuild", task));

  public Registry<Analyzer> analyzers() {
    return analyzers;
  }

  public Registry<IndexKind> kinds() {
    return kinds;
  }

  public Registry<Backend> backends() {
    return backends;
  }

  public Registry<ShareProvider> shareProviders() {
    return shareProviders;
  }

  /** Tells a client of changes for as long as something else keeps it alive. */
  public void addClient(Client client) {
    clients.add(client);
  }

  public void removeClient(Client client) {
    clients.remove(client);
  }

  /** Runs a task on another thread, unless the runtime has stopped. */
  public synchronized void inBackground(Runnable task) {
    if (!rebuilds.isShutdown()) {
      rebuilds.execute(() -> Callbacks.run("a rebuild", task));
    }
  }

  @Override
  public synchronized void close() {
    rebuilds.shutdown();
  }

  private void tellClients() {
    HeldLocks.defer(
        () ->
            clients
                .members()
                .forEach(client -> Callbacks.run("changing plug-ins", client::pluginsChanged)));
  }
}
