package org.dee4j.runtime.index;

import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.dee4j.index.IndexStatus.State;
import org.dee4j.index.RowReader;
import org.dee4j.model.PluginException;
import org.dee4j.runtime.internal.Callbacks;
import org.dee4j.runtime.internal.HeldLocks;
import org.dee4j.runtime.internal.LiveModel;
import org.dee4j.runtime.internal.ModelLock;
import org.dee4j.runtime.internal.Stalls;
import org.dee4j.runtime.plugins.Plugins;
import org.jspecify.annotations.Nullable;

/**
 * Keeps an index built with the best installed plug-ins of the names that it was given.
 *
 * <p>What serves changes only under the model's write lock. The monitor is just for waking queries
 * that wait, and nothing is locked under it.
 */
final class IndexBinding implements Plugins.Client {
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  /** A build's thread, and when it began its latest batch of rows. */
  private record Batch(Thread thread, long since) {}

  private final Plugins plugins;
  private final LiveModel model;
  private final RowReader reader;
  private final Runnable onSwitch;

  /** One build at a time. It is taken before the model's lock. */
  private final ReentrantLock building = new ReentrantLock();

  /** Why setups have failed, by their serials. They are not tried again unasked. */
  private final Map<List<Long>, String> failures = new ConcurrentHashMap<>();

  private volatile Choice choice;
  private volatile @Nullable TermIndex serving;

  private volatile @Nullable Batch batch;
  private volatile boolean swapping;
  private volatile boolean closed;

  IndexBinding(
      Plugins plugins, LiveModel model, RowReader reader, Choice choice, Runnable onSwitch) {
    this.plugins = plugins;
    this.model = model;
    this.reader = reader;
    this.choice = choice;
    this.onSwitch = onSwitch;
  }

  Choice choice() {
    return choice;
  }

  @Nullable TermIndex serving() {
    return serving;
  }

  boolean isClosed() {
    return closed;
  }

  /**
   * Builds the first index. No other thread knows of it yet, so the caller may be in a changeset.
   */
  void buildFirst() {
    build(choice, best(choice), false);
  }

  /** Starts to follow the plug-ins. */
  void start() {
    plugins.addClient(this);
    HeldLocks.defer(this::pluginsChanged);
  }

  void swap(UnaryOperator<Choice> change) {
    HeldLocks.requireNone("swap an index's analyzer or kind");
    awaitOtherBuild();
    try {
      checkOpen();
      swapping = true;
      Choice wanted = change.apply(choice);
      build(wanted, best(wanted), false);
    } finally {
      swapping = false;
      building.unlock();
      pluginsChanged();
    }
  }

  void close() {
    closed = true;
    serving = null;
    plugins.removeClient(this);
    wakeQueries();
  }

  void checkOpen() {
    if (closed) {
      throw new IllegalStateException("the index is closed");
    }
  }

  State state() {
    if (swapping || candidate() != null) {
      return State.REBUILDING;
    }
    return serving == null ? State.SUSPENDED : State.READY;
  }

  Optional<String> problem() {
    return stall()
        .or(() -> choice.missing(plugins))
        .or(
            () ->
                choice.setups(plugins).stream()
                    .findFirst()
                    .map(best -> failures.get(best.serials())));
  }

  /** Waits for a build that is under way unless it stalls, and for a plug-in a short while. */
  synchronized void awaitServing() {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (serving == null) {
      checkOpen();
      boolean rebuilding = state() == State.REBUILDING;
      long left = rebuilding ? PATIENCE.toNanos() : deadline - System.nanoTime();
      failIfStalled();
      if (HeldLocks.any() || left <= 0) {
        throw new PluginException(
            rebuilding
                ? "the index is being rebuilt, and a caller that holds a model's lock cannot wait"
                : "the index is suspended: " + problem().orElse("its plug-in has left"));
      }
      try {
        TimeUnit.NANOSECONDS.timedWait(this, left);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new PluginException("interrupted while waiting for the index", e);
      }
    }
  }

  @Override
  public void pluginsChanged() {
    TermIndex present = serving;
    if (present != null && present.setup().isWithdrawn()) {
      ModelLock lock = model.table().lock();
      lock.watch().runOrPostpone(() -> lock.writing(() -> retire(present)));
    }
    if (candidate() != null) {
      plugins.inBackground(this::buildBest);
    }
    wakeQueries();
  }

  private void awaitOtherBuild() {
    try {
      while (!building.tryLock(1, TimeUnit.SECONDS)) {
        failIfStalled();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new PluginException("interrupted while waiting for the index", e);
    }
  }

  private void failIfStalled() {
    Optional<String> stall = stall();
    if (stall.isPresent()) {
      throw new PluginException(stall.get() + "; close the index and open another");
    }
  }

  private Optional<String> stall() {
    Batch latest = batch;
    if (latest == null) {
      return Optional.empty();
    }
    return Stalls.overdue(latest.since())
        .flatMap(
            seconds ->
                Stalls.inCallback(latest.thread())
                    .map(
                        place ->
                            "the index's build has stalled for " + seconds + " s, in " + place));
  }

  private void retire(TermIndex index) {
    if (serving == index) {

      serving = null;
    }
  }

  private Stream<Setup> untried() {
    return choice.setups(plugins).stream().filter(setup -> !failures.containsKey(setup.serials()));
  }

  /** The best setup that has not failed, unless that one serves. */
  private @Nullable Setup candidate() {
    TermIndex present = serving;
    return untried()
        .findFirst()
        .filter(setup -> !closed && (present == null || !setup.equals(present.setup())))
        .orElse(null);
  }

  /**
   * The setup for a user's request. Of the part that it leaves alone, what has failed is passed by.
   */
  private Setup best(Choice wanted) {
    TermIndex present = serving;
    List<Setup> setups = wanted.setups(plugins);
    if (setups.isEmpty()) {
      throw new PluginException(wanted.missing(plugins).orElse("a plug-in has just left"));
    }
    Setup best = setups.get(0);
    if (present == null || wanted.equals(choice)) {
      return best;
    }
    return wanted.kind().equals(choice.kind())
        ? new Setup(best.analyzer(), present.setup().kind())
        : new Setup(present.setup().analyzer(), best.kind());
  }

  private void buildBest() {
    building.lock();
    try {
      for (Setup setup = candidate(); setup != null; setup = candidate()) {
        tryBuild(setup);
      }
    } finally {
      building.unlock();
    }
    // A plug-in may have left just as the index that uses it was switched to.
    pluginsChanged();
  }

  private void tryBuild(Setup setup) {
    try {
      // With nothing else to serve, an index that lacks some rows beats none.
      build(choice, setup, serving == null && untried().count() == 1);
    } catch (RuntimeException e) {
      if (!closed && !setup.isWithdrawn()) {

        Callbacks.report("an index was not rebuilt", e);
      }
      failures.put(setup.serials(), Callbacks.describe(e));
    }
  }

  private void build(Choice wanted, Setup setup, boolean lastResort) {
    BitSet excused = model.write(() -> excusedRows(lastResort));
    try {
      new IndexBuild(model, reader, setup, excused, () -> beginBatch(setup))
          .run(index -> install(wanted, index));
    } catch (Throwable e) {
      model.checkOpen();
      checkOpen();
      throw setup.failure(e);
    } finally {
      batch = null;
    }
  }

  /** Rows that are left out already must not block every swap. */
  private BitSet excusedRows(boolean all) {
    TermIndex present = serving;
    BitSet excused = new BitSet();
    if (all) {
      excused.set(0, model.table().idLimit());
    } else if (present != null) {
      excused.or(present.failedRows());
    }
    return excused;
  }

  private void beginBatch(Setup setup) {
    batch = new Batch(Thread.currentThread(), System.nanoTime());
    checkOpen();
    if (setup.isWithdrawn()) {
      throw new IllegalStateException("one of them was withdrawn during the build");
    }
  }

  private void install(Choice wanted, TermIndex index) {
    choice = wanted;
    serving = index;
    failures.remove(index.setup().serials());
    onSwitch.run();
    wakeQueries();
  }

  private synchronized void wakeQueries() {
    notifyAll();
  }
}
